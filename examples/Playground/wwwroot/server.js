const typingPause = 100;

/** Posts to the API. A failure is an Error whose message is fit to show. */
export async function post(path, request, signal) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(request), signal };
  const response = await fetch(`api/${path}`, options).catch(() => {
    throw new Error('The playground does not answer. Is it still running?');
  });
  if (response.ok) return response;
  if (response.status === 413) throw new Error('This is too long for the playground.');
  throw new Error(await response.text() || `The playground failed with status ${response.status}.`);
}

/** Makes a function that asks the server. Each call cancels the one before, so only the newest reply is ever shown. */
export function newestOnly(path, cards, show, fail) {
  let pending;
  const setBusy = busy => cards.forEach(card => card.setAttribute('aria-busy', busy));

  return async request => {
    pending?.abort();
    const { signal } = pending = new AbortController();
    setBusy(true);
    await new Promise(resume => setTimeout(resume, typingPause));

    const finish = await post(path, request, signal)
      .then(response => response.json())
      .then(reply => () => show(reply), error => () => fail(error.message));
    if (signal.aborted) return;
    finish();
    setBusy(false);
  };
}
