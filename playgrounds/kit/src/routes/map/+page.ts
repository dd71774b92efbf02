// Leaflet reads `window` as soon as it is imported.
export const ssr = false;
