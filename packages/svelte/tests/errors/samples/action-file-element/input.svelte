<script context="action"></script>

<target />
<div></div>
