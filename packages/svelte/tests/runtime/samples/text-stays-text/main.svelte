<svelte:template name="Quote" let:text><p title={text}>{text}</p></svelte:template>

<Quote text={'<b>&amp; "quoted" `${tick}` \\n</b>'} />
<Quote text="&lt;i&gt; &amp;lt; &#123;x&#125;" />
