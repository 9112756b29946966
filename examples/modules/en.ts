export default {
  menu: { open: "Open {name}" },
  shout: (word: string) => word.toUpperCase(),
} as const;
