namespace MonoUi.Hosting;

/// <summary>The user cancelled a busy dialog. It ends the action, and unlike a timeout it is no failure.</summary>
internal sealed class CancelledByUserException(OperationCanceledException cause)
    : OperationCanceledException("The user cancelled.", cause, cause.CancellationToken);
