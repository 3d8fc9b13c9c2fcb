/** Leaves out what has been told before. The same state is met again at every beat. */
export function withoutRepeats(tell: (news: string) => void): (news: string) => void {
  const said = new Set<string>();
  return (news) => {
    if (!said.has(news)) tell(news);
    said.add(news);
  };
}
