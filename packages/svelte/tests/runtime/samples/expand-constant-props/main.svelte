<svelte:template name="Input" let:flag let:size let:text let:kind>
	<input disabled={flag} tabindex={size} title={text} class={kind} placeholder="{text}/{size + 1}" />
	<p>{flag}|{size}|{text}|{typeof size}|{text?.length}|{-size}|{size ** 2}</p>
</svelte:template>

<Input flag size={-1} text="a&quot;<" kind={['a', { b: true }]} />
<Input flag={false} size="0" text={null} kind="" />
