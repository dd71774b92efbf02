const bits = (folder, name, markup) => ['bits-ui', `bits/${folder}`, name, markup];
const carbon = (folder, names, markup) => ['carbon-components-svelte', folder, names, markup];
const flowbite = (folder, names, markup) => ['flowbite-svelte', folder, names, markup];

/** Uses of the libraries, as `[library, folder, imports, markup]`. */
export const pages = [
	bits(
		'accordion',
		'Accordion',
		`<Accordion.Root type="single" value="a">{#each ['a', 'b'] as value}<Accordion.Item {value}>
			<Accordion.Header><Accordion.Trigger>{value}</Accordion.Trigger></Accordion.Header>
			<Accordion.Content>About {value}</Accordion.Content>
		</Accordion.Item>{/each}</Accordion.Root>`
	),
	bits('aspect-ratio', 'AspectRatio', '<AspectRatio.Root ratio={2}>Wide</AspectRatio.Root>'),
	bits('avatar', 'Avatar', '<Avatar.Root><Avatar.Fallback>AB</Avatar.Fallback></Avatar.Root>'),
	bits('button', 'Button', '<Button.Root>Go</Button.Root>'),
	bits(
		'checkbox',
		'Checkbox',
		`<Checkbox.Root name="terms">{#snippet children({ checked })}{checked}{/snippet}</Checkbox.Root>`
	),
	bits(
		'collapsible',
		'Collapsible',
		`<Collapsible.Root><Collapsible.Trigger>More</Collapsible.Trigger>
		<Collapsible.Content>Text</Collapsible.Content></Collapsible.Root>`
	),
	bits('label', 'Label', '<Label.Root for="name">Name</Label.Root>'),
	bits('meter', 'Meter', '<Meter.Root value={3} max={5} />'),
	bits(
		'pagination',
		'Pagination',
		`<Pagination.Root count={30} perPage={10}>{#snippet children({ pages })}
			<Pagination.NextButton>Next</Pagination.NextButton>
			{#each pages as page (page.key)}<Pagination.Page {page} />{/each}
		{/snippet}</Pagination.Root>`
	),
	bits('progress', 'Progress', '<Progress.Root value={40} />'),
	bits(
		'radio-group',
		'RadioGroup',
		'<RadioGroup.Root value="b"><RadioGroup.Item value="a" /><RadioGroup.Item value="b" /></RadioGroup.Root>'
	),
	bits('separator', 'Separator', '<Separator.Root orientation="vertical" />'),
	bits('switch', 'Switch', '<Switch.Root name="wifi"><Switch.Thumb /></Switch.Root>'),
	bits(
		'tabs',
		'Tabs',
		`<Tabs.Root value="b"><Tabs.List><Tabs.Trigger value="a">A</Tabs.Trigger></Tabs.List>
		<Tabs.Content value="a">One</Tabs.Content><Tabs.Content value="b">Two</Tabs.Content></Tabs.Root>`
	),
	bits('toggle', 'Toggle', '<Toggle.Root>Bold</Toggle.Root>'),

	carbon(
		'Accordion',
		'Accordion, AccordionItem',
		'<Accordion><AccordionItem title="One">Text</AccordionItem></Accordion>'
	),
	carbon('AspectRatio', 'AspectRatio', '<AspectRatio ratio="16x9">Wide</AspectRatio>'),
	carbon(
		'Breadcrumb',
		'Breadcrumb, BreadcrumbItem',
		'<Breadcrumb><BreadcrumbItem href="#top">Top</BreadcrumbItem></Breadcrumb>'
	),
	carbon('Button', 'Button', '<Button kind="danger" data-rest="yes">Delete</Button>'),
	carbon('Checkbox', 'Checkbox', '<Checkbox labelText="Terms" checked />'),
	carbon(
		'DataTable',
		'DataTable',
		`<DataTable sortable headers={[{ key: 'n', value: 'N' }]} rows={[{ id: 1, n: 2 }, { id: 2, n: 1 }]}>
			<b slot="cell" let:cell>{cell.value}</b>
		</DataTable>`
	),
	carbon('Grid', 'Grid, Row, Column', '<Grid><Row><Column sm={2}>Cell</Column></Row></Grid>'),
	carbon('Link', 'Link', '<Link href="#top" inline>Top</Link>'),
	carbon('Notification', 'InlineNotification', '<InlineNotification title="Saved" kind="info" />'),
	carbon('ProgressBar', 'ProgressBar', '<ProgressBar value={40} labelText="Upload" />'),
	carbon(
		'RadioButton',
		'RadioButton',
		'<RadioButton name="size" value="s" labelText="Small" checked />'
	),
	carbon(
		'Select',
		'Select, SelectItem',
		'<Select selected="b"><SelectItem value="a" /><SelectItem value="b" /></Select>'
	),
	carbon('Tag', 'Tag', '<Tag type="red" filter>Urgent</Tag>'),
	carbon('TextInput', 'TextInput', '<TextInput labelText="Name" value="Ada" invalid />'),
	carbon('Toggle', 'Toggle', '<Toggle toggled><i slot="labelB">Yes</i></Toggle>'),

	flowbite(
		'accordion',
		'Accordion, AccordionItem',
		'<Accordion><AccordionItem open>{#snippet header()}One{/snippet}Text</AccordionItem></Accordion>'
	),
	flowbite('alert', 'Alert', '<Alert color="red">Careful</Alert>'),
	flowbite('avatar', 'Avatar', '<Avatar>AB</Avatar>'),
	flowbite('badge', 'Badge', '<Badge large>New</Badge>'),
	flowbite(
		'breadcrumb',
		'Breadcrumb, BreadcrumbItem',
		'<Breadcrumb><BreadcrumbItem home href="#top">Top</BreadcrumbItem></Breadcrumb>'
	),
	flowbite(
		'buttons',
		'Button, GradientButton',
		'<Button>A</Button><GradientButton>B</GradientButton>'
	),
	flowbite('card', 'Card', '<Card size="sm">Text</Card>'),
	flowbite('forms/checkbox', 'Checkbox', '<Checkbox checked>Terms</Checkbox>'),
	flowbite('forms/toggle', 'Toggle', '<Toggle checked>Wifi</Toggle>'),
	flowbite('kbd', 'Kbd', '<Kbd>Esc</Kbd>'),
	flowbite('list-group', 'Listgroup', `<Listgroup items={['a', 'b']} />`),
	flowbite('skeleton', 'Skeleton', '<Skeleton size="lg" />'),
	flowbite('spinner', 'Spinner', '<Spinner size="8" />'),
	flowbite('table', 'Table', `<Table items={[{ name: 'Ada', born: 1815 }]} />`),
	flowbite(
		'timeline',
		'Timeline, TimelineItem',
		'<Timeline><TimelineItem title="Start" date="Spring">Text</TimelineItem></Timeline>'
	)
].map(([library, folder, imports, markup]) => ({ library, folder, imports, markup }));
