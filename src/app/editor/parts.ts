// What the first screen mounts once the editor is open.
export { default as Editor } from './Editor.svelte';
export { default as Toolbar } from './Toolbar.svelte';
export { default as ZoneFrames } from './ZoneFrames.svelte';
