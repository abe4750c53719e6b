namespace MonoUi.Hosting;

/// <summary>The task of an awaited dialog or screen. The first answer counts, unless a token is cancelled sooner.</summary>
internal sealed class Answer<T>
{
    // The code that awaits must not run in the middle of closing the dialog.
    private readonly TaskCompletionSource<T> _source = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenRegistration[] _registrations;

    public Answer(Action? cancelled, CancellationToken stopping, CancellationToken caller)
    {
        _registrations = new CancellationTokenRegistration[2];
        _registrations[0] = stopping.Register(() => Cancel(cancelled, stopping));
        _registrations[1] = caller.Register(() => Cancel(cancelled, caller));
        ReleaseIfEnded();
    }

    public Task<T> Task => _source.Task;

    public void Give(T answer)
    {
        _source.TrySetResult(answer);
        ReleaseIfEnded();
    }

    private void Cancel(Action? cancelled, CancellationToken token)
    {
        if (_source.TrySetCanceled(token))
        {
            ReleaseIfEnded();
            cancelled?.Invoke();
        }
    }

    private void ReleaseIfEnded()
    {
        if (Task.IsCompleted)
        {
            Array.ForEach(_registrations, registration => registration.Unregister());
        }
    }
}
