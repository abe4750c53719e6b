using MonoUi.Screens.Building;
using MonoUi.Values;

namespace MonoUi.Screens.Kinds;

/// <summary>An entry of a file's <c>busy</c>: a dialog that is open for as long as a condition holds.</summary>
internal sealed class BusyKind
{
    private readonly Condition _condition;
    private readonly LiveText _text;
    private readonly Value<double>? _percent;
    private readonly Action? _cancel;
    private readonly Stage _stage;
    private volatile IProgress<double>? _progress;
    private TaskCompletionSource? _ended;

    private BusyKind(Spec spec)
    {
        _ = spec.Required("while");
        (_condition, _text, _stage) = (spec.Condition("while"), spec.RequiredTemplate("text"), spec.Scope.Stage);
        _percent = spec["progress"] is null ? null : spec.Bound<double>("progress");
        _cancel = spec["cancel"] is null ? null : spec.Action("cancel");
    }

    public static Field[] Fields { get; } =
    [
        new("while", FieldType.Condition, "The dialog is open while this holds, and no key closes it."),
        new("text", FieldType.Text, "What it says."),
        new("progress", FieldType.Name, "A value from 0 to 100, for a bar in place of the spinner."),
        new("cancel", FieldType.Action, "What happens when the user cancels. Without it, the user cannot."),
    ];

    public static void Add(Spec spec)
    {
        var busy = new BusyKind(spec);
        var stage = spec.Scope.Stage;
        stage.Messages.Add(busy._text);
        stage.Starters.Add(ui => ui.Post(busy.OpenOrClose));
        foreach (var value in busy._condition.Values)
        {
            stage.Follow(value, () => stage.Ui!.Post(busy.OpenOrClose));
        }

        if (busy._percent is { } percent)
        {
            stage.Follow(percent, busy.ReportProgress);
        }
    }

    private void ReportProgress()
    {
        if (_percent?.Current is { } percent and not double.NaN)
        {
            _progress?.Report(percent / 100);
        }
    }

    private void OpenOrClose()
    {
        if (!_condition.IsMet || _stage.IsBeingChecked)
        {
            _ended?.TrySetResult();
            _ended = null;
        }
        else if (_ended is null)
        {
            var ended = _ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            _stage.Ui!.Start(stopping => ShowAsync(ended, stopping));
        }
    }

    private Task ShowAsync(TaskCompletionSource ended, CancellationToken stopping)
    {
        return _stage.Ui!.BusyAsync(_text, WaitAsync, canCancel: _cancel is not null, stopping);

        // Cancelling only tells the application. The dialog stays until that has ended the condition.
        async Task WaitAsync(IProgress<double> progress, CancellationToken cancellation)
        {
            using var registration = cancellation.Register(Cancel);
            _progress = progress;
            ReportProgress();
            await ended.Task;
        }

        void Cancel()
        {
            if (stopping.IsCancellationRequested)
            {
                ended.TrySetResult();
            }
            else
            {
                _cancel!();
            }
        }
    }
}
