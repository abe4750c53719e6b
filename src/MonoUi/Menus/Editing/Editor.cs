using MonoUi.Input;
using MonoUi.Values;

namespace MonoUi.Menus.Editing;

/// <summary>A draft of a value, edited in a menu's row. The value itself changes only on <see cref="Commit"/>.</summary>
public abstract class Editor
{
    /// <summary>The draft as the row shows it.</summary>
    public abstract ReadOnlySpan<char> Text { get; }

    /// <summary>The part of <see cref="Text"/> that keys change, which is highlighted.</summary>
    public virtual Range Field => ..;

    internal virtual MarkedText Marked => Text;

    /// <summary>Whether the digits beside the field are numbers, which show whole or not at all.</summary>
    internal virtual bool HasNumberFields => false;

    /// <summary>Set for a live edit, whose every step is applied. It restores the first value.</summary>
    internal Action? Undo { get; set; }

    /// <summary>Takes up, down and the encoder.</summary>
    /// <param name="direction">1 to raise the field, -1 to lower it.</param>
    /// <param name="streak">How many quick presses came before this one.</param>
    public abstract void Adjust(int direction, int streak);

    /// <summary>Takes right (1) and left (-1). By default they adjust.</summary>
    public virtual void Sideways(int direction, int streak) => Adjust(direction, streak);

    /// <summary>Takes enter, and says whether the edit goes on, as it does with a next field.</summary>
    public virtual bool Advance() => false;

    /// <summary>Stores the draft: at the end of the edit, and in a live edit after each step too.</summary>
    public abstract void Commit();

    internal void Step(KeyPress press)
    {
        var before = Undo is null ? null : Text.ToString();
        if (press.Adjustment != 0)
        {
            Adjust(press.Adjustment, press.Streak);
        }
        else
        {
            Sideways(press.Sideways, press.Streak);
        }

        if (before is not null && !Text.SequenceEqual(before))
        {
            ApplyStep();
        }
    }

    /// <summary>Fits the draft to limits that may have changed, and says whether that changed it.</summary>
    internal virtual bool Refresh() => false;

    private protected static int Wrapped(int index, int count) => ((index % count) + count) % count;

    private protected virtual void ApplyStep() => Commit();
}
