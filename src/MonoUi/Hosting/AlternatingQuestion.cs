using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>A question on a panel with one row: the question a line at a time, then the answers, in turn.</summary>
internal sealed class AlternatingQuestion : Widget
{
    private readonly Cover _cover;

    public AlternatingQuestion(LiveText question, Widget answers)
    {
        AddChild(answers);
        AddChild(_cover = new Cover(new TextSnapshot(question)));
    }

    // A key shows the answers at once, and goes on to move the focus among them.
    protected override bool OnKey(KeyPress press)
    {
        _cover.ShowAnswers();
        return false;
    }

    /// <summary>Lies over the answers, which keep the focus while it hides them.</summary>
    private sealed class Cover(TextSnapshot question) : Widget
    {
        private const int StepsForAnswers = 2;

        private static readonly TimeSpan StepTime = TimeSpan.FromSeconds(1.5);

        private TimeSpan? _start;
        private int _firstStep = StepsForAnswers;

        public void ShowAnswers()
        {
            (_start, _firstStep) = (Now, 0);
            Invalidate();
        }

        private protected override void Paint(Surface surface)
        {
            var lines = 0;
            for (var rest = question.Text; !rest.IsEmpty; lines++)
            {
                Face.TakeLine(ref rest, surface.Width);
            }

            var step = (_firstStep + AnimationStep(StepTime, _start ??= Now)) % (StepsForAnswers + lines);
            var unread = question.Text;
            for (var line = StepsForAnswers; line <= step; line++)
            {
                surface.Clear();
                surface.WriteFitted(Face.TakeLine(ref unread, surface.Width), Face, Alignment.Center);
            }
        }
    }
}
