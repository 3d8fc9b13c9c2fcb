async function nextMessage(): Promise<void> {
  await new Promise(() => {});
}

export async function main(): Promise<void> {
  await nextMessage();
}
