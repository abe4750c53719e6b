using System.Runtime.ExceptionServices;

namespace MonoUi.Values.Sources;

/// <summary>The latest item of an observable. It cannot be asked for what was missed, so it always listens.</summary>
internal sealed class ObservableSource<T>(IObservable<T> observable, T initial, Action<Exception>? onError) : ValueSource<T>
    where T : notnull
{
    private readonly Value<T> _latest = new(initial);

    protected override bool CanCatchUp => false;

    public override long Stamp() => _latest.Version;

    public override T Read() => _latest.Current;

    protected override Action Subscribe(Action changed) => observable.Subscribe(new Observer(_latest, changed, onError)).Dispose;

    private sealed class Observer(Value<T> latest, Action changed, Action<Exception>? onError) : IObserver<T>
    {
        public void OnNext(T value)
        {
            latest.Current = value;
            changed();
        }

        public void OnError(Exception error) => (onError ?? ExceptionDispatchInfo.Throw)(error);

        public void OnCompleted()
        {
        }
    }
}
