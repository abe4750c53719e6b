using System.Collections.Immutable;
using System.Collections.Specialized;

namespace MonoUi.Values.Sources;

/// <summary>
/// An immutable copy of a collection that reports its changes. Each change is copied on the thread that made it, so readers never
/// touch a collection that is being changed.
/// </summary>
internal sealed class CollectionSource<T>(IReadOnlyList<T> collection, INotifyCollectionChanged notifier)
    : ValueSource<IReadOnlyList<T>>
{
    private readonly object _gate = new();
    private ImmutableList<T> _copy = [];

    // A copy that was not made in the event may hold a change whose event is still to come.
    private bool _isInStep;

    public override IReadOnlyList<T> Read()
    {
        lock (_gate)
        {
            if (!IsListening || !_isInStep)
            {
                CopyWhole();
            }

            return _copy;
        }
    }

    // This holds the source, which is safe because a collection is never followed without a handler.
    protected override Action Subscribe(Action changed)
    {
        lock (_gate)
        {
            _isInStep = false;
        }

        notifier.CollectionChanged += OnCollectionChanged;
        return () => notifier.CollectionChanged -= OnCollectionChanged;

        void OnCollectionChanged(object? sender, NotifyCollectionChangedEventArgs change)
        {
            Apply(change);
            changed();
        }
    }

    private static ImmutableList<T>? Changed(ImmutableList<T> copy, NotifyCollectionChangedEventArgs change)
    {
        if (change.OldItems is { Count: var removed })
        {
            if (change.OldStartingIndex < 0 || change.OldStartingIndex + removed > copy.Count)
            {
                return null;
            }

            copy = copy.RemoveRange(change.OldStartingIndex, removed);
        }

        return change.NewItems is null ? copy
            : change.NewStartingIndex >= 0 && change.NewStartingIndex <= copy.Count
                ? copy.InsertRange(change.NewStartingIndex, change.NewItems.Cast<T>())
                : null;
    }

    private void Apply(NotifyCollectionChangedEventArgs change)
    {
        lock (_gate)
        {
            var isDescribed = _isInStep && change.Action != NotifyCollectionChangedAction.Reset;
            if (isDescribed && Changed(_copy, change) is { } copy && copy.Count == collection.Count)
            {
                _copy = copy;
            }
            else
            {
                _isInStep = CopyWhole();
            }
        }
    }

    private bool CopyWhole()
    {
        try
        {
            T[] items = [.. collection];
            _copy = items.SequenceEqual(_copy) ? _copy : [.. items];
            return true;
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // Another thread is changing it, and that change's event makes a new copy.
            return false;
        }
    }
}
