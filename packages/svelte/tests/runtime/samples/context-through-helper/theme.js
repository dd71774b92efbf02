import { createContext } from 'svelte';

export const [get_theme, set_theme] = createContext();
