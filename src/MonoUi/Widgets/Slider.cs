using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>
/// A number on a track. Enter starts an edit, which enter commits and back cancels; left and right step it at once.
/// </summary>
public sealed class Slider : Widget
{
    private const int KnobWidth = 3;
    private const int KnobHeight = 7;
    private const int ShortestTrackDots = 24;
    private const int ShortestTrackCells = 3;

    private readonly TextSnapshot _label;
    private readonly Value<double> _value;
    private TextSnapshot? _reading;
    private double? _draft;
    private Action? _undo;

    // A stored number that is out of range stays as it is until the user changes it.
    private bool _keepsStored;

    /// <summary>Creates a slider that follows and sets the value. The label may be empty.</summary>
    public Slider(LiveText label, Value<double> value)
    {
        _label = Follow(label);
        Watch(_value = value);
    }

    /// <summary>The value at the left end.</summary>
    public double Minimum { get; init; }

    /// <summary>The value at the right end.</summary>
    public double Maximum { get; init; } = 100;

    /// <summary>A minimum that changes while running. It takes the place of <see cref="Minimum"/>.</summary>
    public Value<double>? LiveMinimum { get; init => field = Watched(value); }

    /// <summary>A maximum that changes while running. It takes the place of <see cref="Maximum"/>.</summary>
    public Value<double>? LiveMaximum { get; init => field = Watched(value); }

    /// <summary>How far one key moves it.</summary>
    public double Step { get; init; } = 1;

    /// <summary>Text after the number.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Whether each step of an edit is applied at once. Cancelling restores the first value.</summary>
    public bool Live { get; init; }

    /// <inheritdoc/>
    protected override bool IsFocusable => true;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Horizontal;

    private NumberRange Range => new NumberRange(Minimum, Maximum, Step).With(LiveMinimum, LiveMaximum);

    private double Shown => _draft ?? _value.Current;

    private TextSnapshot Reading =>
        _reading ??= new((Span<char> text, out int length) => Range.TryFormat(Shown, null, Unit, text, out length));

    /// <inheritdoc/>
    protected internal override void OnBlur() => Cancel();

    internal override void AddCases(ValueCases cases)
    {
        base.AddCases(cases);
        cases.AddEnds(_value, Range);
    }

    /// <inheritdoc/>
    protected override void OnAttached() => Range.ThrowIfInvalid(nameof(Slider));

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        _label.Refresh();
        SetDraft(_draft is { } draft && !_keepsStored ? Range.Clamp(draft) : _draft);
    }

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        switch (_draft, press)
        {
            case (null, { Key: Key.Enter }):
                _undo = Live ? LiveEdit.UndoOf(_value, first => Commit(_value, first)) : null;
                SetDraft(Range.DraftOf(_value.Current));
                _keepsStored = Range.Clamp(Shown) != Shown;
                return true;
            case (null, { Sideways: not 0 }):
                Commit(_value, Range.Move(_value.Current, press.Sideways));
                return true;
            case ({ } draft, { Key: Key.Enter }):
                _undo = null;
                SetDraft(null);
                Commit(_value, draft);
                return true;
            case (not null, { Key: Key.Back }):
                Cancel();
                return true;
            case ({ } draft, _):
                SetDraft(Range.Move(draft, press.Adjustment + press.Sideways));
                _keepsStored &= _draft == draft;
                if (Live && _draft != draft)
                {
                    Commit(_value, Shown);
                }

                return true;
            default:
                return false;
        }
    }

    private protected override void Paint(Surface surface)
    {
        var row = surface.Rows(0, Math.Min(RowHeight, surface.Height));
        var (gutter, gap) = (Decorations.FocusGutter(Theme, row.IsCells), row.IsCells ? 1 : 3);
        var widestReading = Math.Max(Face.Measure(Reading.Text), Math.Max(WidthOf(Range.Minimum), WidthOf(Range.Maximum)));
        var readingWidth = Math.Min(widestReading + (row.IsCells ? 0 : 3), Math.Max(0, row.Width - gutter));
        var room = row.Width - gutter - readingWidth - gap;
        var labelRoom = Math.Max(room / 2, room - (row.IsCells ? ShortestTrackCells : ShortestTrackDots));
        var labelWidth = _label.Text.IsEmpty ? 0 : Math.Clamp(labelRoom, 0, Face.Measure(_label.Text) + gap);
        var track = row.Columns(gutter + labelWidth, room - labelWidth);
        var reading = row.Columns(row.Width - readingWidth, readingWidth);

        row.Columns(gutter, labelWidth - gap).WriteItem(_label, Face, IsEnabled);
        PaintTrack(track);
        reading.Columns(0, readingWidth - (row.IsCells ? 0 : 1)).WriteFitted(Reading, Face, Alignment.End);
        if (_draft is not null && reading.CanInvert)
        {
            reading.Invert();
        }
        else if (_draft is not null)
        {
            row.Cells.Put(0, 0, '*');
        }
        else if (IsFocused)
        {
            row.DrawFocus(Theme);
        }
    }

    private void PaintTrack(Surface track)
    {
        var fraction = Range.FractionOf(Shown);
        if (track.IsCells)
        {
            CellBars.DrawHorizontal(track.Cells, fraction);
            return;
        }

        var (x, middle) = ((int)Math.Round(Math.Max(0, track.Width - KnobWidth) * fraction), (track.Height - 1) / 2);
        var brush = IsEnabled || !track.HasGray ? Brush.On : Brush.Light;
        track.Dots.FillRectangle(new Rect(0, middle, track.Width, 1), brush);
        track.Dots.FillRectangle(new Rect(0, middle - 1, x, 3), brush);
        track.Dots.FillRectangle(new Rect(x, middle - (KnobHeight / 2), KnobWidth, KnobHeight), brush);
    }

    // The track keeps its length as the number gains a digit.
    private int WidthOf(double number)
    {
        Span<char> text = stackalloc char[48];
        return Range.TryFormat(number, null, Unit, text, out var length) ? Face.Measure(text[..length]) : 0;
    }

    private void Cancel()
    {
        var undo = _undo;
        _undo = null;
        SetDraft(null);
        undo?.Invoke();
    }

    private void SetDraft(double? draft)
    {
        _draft = draft;
        Reading.Refresh();
        Invalidate();
    }
}
