using MonoUi.Menus.Editing;
using MonoUi.TextEntry;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>
/// A row with text. It is edited in the row a character at a time, where enter on the tick mark commits the text up to there; or
/// with <see cref="Keyboard"/>, on a screen of its own.
/// </summary>
/// <example>
/// <code>
/// var item = new TextItem("Password", new Value&lt;string&gt;("")) { Masked = true, MaxLength = 63 };
/// </code>
/// </example>
public sealed class TextItem(LiveText label, Value<string> value) : EditableItem(label)
{
    private const string UsualAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_. ";

    // Of one length, so that the row gives nothing away.
    private const string Mask = "******";

    /// <summary>The most characters that the user can enter.</summary>
    public int MaxLength { get; init; } = 16;

    /// <summary>
    /// The characters on offer, in order. Null gives all of ASCII on the keyboard; in the row, letters, digits and a few signs.
    /// </summary>
    public string? Alphabet { get; init; }

    /// <summary>Whether enter opens a keyboard, or a wheel of grouped characters where there is no room for one.</summary>
    public bool Keyboard { get; init; }

    /// <summary>Whether the text shows as stars, as for a password. It is then always entered on the keyboard.</summary>
    public bool Masked { get; init; }

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => [value];

    /// <inheritdoc/>
    protected internal override void OnEnter()
    {
        if (Keyboard || Masked)
        {
            OpenKeyboard(Menu.Host!);
        }
        else
        {
            Edit(new TextEditor(value.Current, Alphabet ?? UsualAlphabet, MaxLength, text => Commit(value, text)), value);
        }
    }

    /// <inheritdoc/>
    protected override void OnJoining()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxLength);
        ArgumentException.ThrowIfNullOrEmpty(Alphabet ?? UsualAlphabet, nameof(Alphabet));
    }

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        ValueFormatter.TryCopy(Masked && value.Current.Length > 0 ? Mask : value.Current, destination, out length);

    private void OpenKeyboard(IWidgetHost host)
    {
        var options = new PromptOptions { Text = value.Current, Masked = Masked, MaxLength = MaxLength, Alphabet = Alphabet };
        var undo = Live ? LiveEdit.UndoOf(value, Store) : null;
        host.OpenDialog(new TextPrompt(LabelSource, new TypedText(options))
        {
            Accepted = Accept,
            Typed = Live ? StoreIfOnOffer : null,
            Cancelled = undo,
        });

        void Accept(string text)
        {
            if (!((IOffer)this).IsOnOffer)
            {
                undo?.Invoke();
            }

            host.IfOnOffer(this, () => Store(text));
        }
    }

    private void StoreIfOnOffer(string text)
    {
        if (((IOffer)this).IsOnOffer)
        {
            Store(text);
        }
    }

    private void Store(string text) => Commit(value, text);
}
