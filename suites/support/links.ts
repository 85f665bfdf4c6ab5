interface Linking {
  readonly links?: readonly { readonly name: string }[];
}

export const hasLink = ({ links = [] }: Linking, name: string): boolean => links.some((link) => link.name === name);
