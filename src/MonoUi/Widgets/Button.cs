using System.Windows.Input;
using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>Runs an action on enter.</summary>
public sealed class Button : Widget
{
    private const int SideDots = 5;

    // The small font, with a blank row between it and the outline.
    private const int TightTextDots = 10;

    private readonly TextSnapshot _label;
    private readonly UserAction _action;

    /// <summary>Creates a button. The action runs on the loop's thread, and an async lambda resumes there.</summary>
    public Button(LiveText label, Action action)
        : this(label, new UserAction(action))
    {
    }

    /// <summary>Runs an async action, and is disabled until that ends. The token is cancelled when the loop ends.</summary>
    public Button(LiveText label, Func<CancellationToken, Task> action)
        : this(label, new UserAction(action))
    {
    }

    /// <summary>Executes a command, and is disabled while that cannot execute.</summary>
    public Button(LiveText label, ICommand command, object? parameter = null)
        : this(label, new UserAction(command, parameter))
    {
    }

    private Button(LiveText label, UserAction action) =>
        (_label, _action, Available) = (Follow(label), action, action.IsAvailable);

    /// <summary>A question that the user must say yes to first. Values in it are read as it is asked.</summary>
    /// <remarks>If the button is hidden or disabled by the time of the yes, nothing runs.</remarks>
    public LiveText? Confirm { get; init; }

    /// <summary>The key that presses it from anywhere on the screen. A button that has one looks like a soft key.</summary>
    internal Key? Shortcut { get; set; }

    /// <summary>Whether it does without its brackets on a character panel, to save a cell.</summary>
    internal bool IsTight
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Invalidate();
            }
        }
    }

    internal override bool RunsActions => true;

    /// <inheritdoc/>
    protected override bool IsFocusable => true;

    private protected override bool KeepsSpacing => true;

    private int TextHeight => Theme.IsTight ? TightTextDots : RowHeight;

    internal override bool OnShortcut(Key key) => key == Shortcut && OnKey(new KeyPress(Key.Enter));

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        if (_label.Refresh())
        {
            InvalidateLayout();
        }
    }

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        if (press.Key == Key.Enter)
        {
            _action.Run(RequiredHost, Confirm, this);
        }

        return press.Key == Key.Enter;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => Panel.IsCharacter
        ? new(Face.Measure(_label.Text) + 2, 1)
        : new(Face.Measure(_label.Text) + (2 * SideDots) - 1, TextHeight + (Shortcut is null ? 2 : 1));

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        if (Theme.IsTight && canvas.Height <= TightTextDots)
        {
            PaintWithoutOutline(new Surface(canvas));
            return;
        }

        // A soft key is open at the bottom, towards the key that it labels.
        var outline = new Rect(0, 0, canvas.Width, canvas.Height + (Shortcut is null ? 0 : 3));
        var surface = new Surface(canvas);
        var shade = IsEnabled ? Shade.On : Shade.Light;
        var inside = new Rect(2, 1, Math.Max(0, canvas.Width - 3), Math.Max(0, canvas.Height - (Shortcut is null ? 2 : 1)));
        surface.Slice(inside).WriteFitted(_label, Face, Alignment.Center, shade);
        if (IsFocused)
        {
            canvas.FillRoundedRectangle(outline, 2, Brush.Invert);
        }
        else
        {
            canvas.DrawRoundedRectangle(outline, 2, IsEnabled ? Brush.On : surface.HasGray ? Brush.Light : Brush.Checker);
        }
    }

    /// <inheritdoc/>
    protected override void Paint(CellCanvas cells)
    {
        if (IsTight)
        {
            PaintWithoutBrackets(new Surface(cells).Rows(0, 1));
            return;
        }

        var width = Math.Min(cells.Width, Face.Measure(_label.Text) + 2);
        var x = Shortcut is null ? 0 : Alignment.Center.OffsetOf(width, cells.Width);
        var row = new Surface(cells).Columns(x, width).Rows(0, 1);
        var brackets = !IsEnabled ? "()" : IsFocused && !row.CanInvert ? "><" : "[]";
        row.Cells.Put(0, 0, brackets[0]);
        row.Cells.Put(width - 1, 0, brackets[1]);
        row.Columns(1, width - 2).WriteFitted(_label, Face);
        if (IsFocused && row.CanInvert)
        {
            row.Invert();
        }
    }

    // Squeezed, it keeps its letters whole.
    private void PaintWithoutOutline(Surface row)
    {
        row.WriteFitted(_label, Face, Alignment.Center);
        if (IsFocused)
        {
            row.DrawFocus(Theme);
        }
    }

    private void PaintWithoutBrackets(Surface row)
    {
        row.Columns(1, row.Width - 1).WriteItem(_label, Face, IsEnabled);
        if (IsFocused)
        {
            row.DrawFocus(Theme);
        }
    }
}
