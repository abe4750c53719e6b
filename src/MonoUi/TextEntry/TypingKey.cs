namespace MonoUi.TextEntry;

/// <summary>One key of the keyboard, or one stop on the wheel.</summary>
/// <param name="Does">What it does.</param>
/// <param name="Text">The character that it types, or the first few of the group that it shows.</param>
/// <param name="Group">The index of that group.</param>
internal readonly record struct TypingKey(TypingKey.Effect Does, string Text = "", int Group = 0)
{
    public enum Effect
    {
        Type,
        ShowGroup,
        Space,
        Delete,
        Cancel,
        Accept,
    }
}
