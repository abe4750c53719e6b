using System.Collections.Immutable;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Windows.Input;
using MonoUi.Values.Sources;

namespace MonoUi.Values;

/// <summary>Makes values from view models, collections and observables, without reflection. None needs disposing.</summary>
public static class Bindings
{
    /// <summary>A value that follows a view model, such as <c>player.Bind(p => p.Volume, (p, v) => p.Volume = v)</c>.</summary>
    /// <param name="source">The view model. It may raise its event on any thread.</param>
    /// <param name="read">Reads the property. It is called after a change of any property, so it may combine several.</param>
    /// <param name="write">Writes the property when the value is set; null binds one way.</param>
    /// <remarks>The view model has a handler only while a widget shows the value, or something else listens to it.</remarks>
    public static Value<T> Bind<TSource, T>(this TSource source, Func<TSource, T> read, Action<TSource, T>? write = null)
        where TSource : class, INotifyPropertyChanged
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(read);
        Action<T>? writeBack = write is null ? null : value => write(source, value);
        return Value<T>.From(new EventSource<T>(() => read(source), writeBack, Listen));

        Action Listen(Action changed)
        {
            PropertyChangedEventHandler handler = (_, _) => changed();
            source.PropertyChanged += handler;
            return () => source.PropertyChanged -= handler;
        }
    }

    /// <summary>A value that holds the latest item of an observable. It stays subscribed for as long as it is in use.</summary>
    /// <param name="source">The observable. It may send on any thread.</param>
    /// <param name="initial">What the value holds until the first item.</param>
    /// <param name="onError">Hears of the observable's failure. Without it, the error is thrown at the observable.</param>
    public static Value<T> ToValue<T>(this IObservable<T> source, T initial, Action<Exception>? onError = null)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(source);
        return Value<T>.From(new ObservableSource<T>(source, initial, onError), listensAtOnce: true);
    }

    /// <summary>
    /// A value that holds a copy of a list. It follows one that reports its changes, such as an <c>ObservableCollection</c>,
    /// which one thread at a time may change.
    /// </summary>
    public static Value<IReadOnlyList<T>> ToValue<T>(this IReadOnlyList<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source is INotifyCollectionChanged notifier
            ? Value<IReadOnlyList<T>>.From(new CollectionSource<T>(source, notifier))
            : new Value<IReadOnlyList<T>>(source as ImmutableList<T> ?? (IReadOnlyList<T>)[.. source]);
    }

    internal static Value<bool> BindCanExecute(ICommand command, object? parameter) =>
        Value<bool>.From(new EventSource<bool>(() => command.CanExecute(parameter), write: null, changed =>
        {
            EventHandler handler = (_, _) => changed();
            command.CanExecuteChanged += handler;
            return () => command.CanExecuteChanged -= handler;
        }));
}
