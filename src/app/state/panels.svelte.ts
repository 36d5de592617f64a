class OpenPanel {
  /** The id of the one that is open. */
  id: string | undefined = $state();
}

export const openPanel = new OpenPanel();
