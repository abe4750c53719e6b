using MonoUi.Graphics;
using MonoUi.Layout;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>The dialog that covers the screen while work runs, with the work's progress and its token.</summary>
internal sealed class BusyDialog(
    ScreenStack stack, LiveText message, bool canCancel, CancellationToken stopping, CancellationToken caller)
    : IProgress<double>, IDisposable
{
    private const int RowsWithButton = 3;

    private readonly CancellationTokenSource _cancellation = CancellationTokenSource.CreateLinkedTokenSource(stopping, caller);
    private readonly Value<double> _percent = new(0);
    private readonly Value<bool> _hasProgress = new(false);
    private readonly Value<bool> _isCancelled = new(false);
    private Layer? _layer;
    private Layer? _question;

    public CancellationToken Token => _cancellation.Token;

    public bool IsCancelledByUser => _isCancelled.Current;

    public void Report(double value)
    {
        _percent.Current = Math.Clamp(value * 100, 0, 100);
        _hasProgress.Current = true;
    }

    public Layer CreateLayer() =>
        _layer = new Layer(stack, Popup.Of(CreateContent())) { IsDialog = true, TimesOut = false, LeaveRefused = AskToCancel };

    public void Close()
    {
        stack.Close(_question);
        stack.Close(_layer);
    }

    public void Dispose() => _cancellation.Dispose();

    private Widget CreateContent()
    {
        var rows = Popup.RowsOn(stack);
        var spinner = new Spinner { Visible = Condition.Not(_hasProgress), Align = Alignment.Center };
        if (rows < 2)
        {
            var text = new Label(message) { Overflow = TextOverflow.Marquee, Width = Length.Fill };
            return new Row(text, spinner, new Label($"{_percent,3:0}%") { Visible = _hasProgress }) { Spacing = 6 };
        }

        var bar = new ProgressBar(_percent) { Visible = _hasProgress };
        var content = new Column(Popup.TextOf(message), spinner, bar) { Spacing = 2 };
        if (canCancel && rows >= RowsWithButton + (stack.TightTheme is null ? 0 : 1))
        {
            var canPress = Condition.Not(_isCancelled);
            var label = LiveText.OfWord(words => words.Cancel);
            content.Add(new Button(label, AskToCancel) { Align = Alignment.Center, Enabled = canPress });
        }

        return content;
    }

    private void AskToCancel()
    {
        if (canCancel && !IsCancelledByUser)
        {
            var question = Popup.Question(LiveText.OfWord(words => words.CancelQuestion), stack, Cancel, declined: null);
            stack.Push(_question = new Layer(stack, question) { IsDialog = true });
        }
    }

    private void Cancel()
    {
        _isCancelled.Current = true;
        try
        {
            _cancellation.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The work has just ended on another thread.
        }
    }
}
