using System.Windows.Input;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>A row that runs an action, on the loop's thread.</summary>
/// <example>
/// <code>
/// var item = new ActionItem("Scan", token => Task.Delay(2000, token)) { Confirm = "Scan now?" };
/// </code>
/// </example>
public sealed class ActionItem : MenuItem
{
    private readonly UserAction _action;

    /// <summary>Runs an action. An async lambda resumes on the loop.</summary>
    public ActionItem(LiveText label, Action action)
        : base(label) => _action = new UserAction(action);

    /// <summary>Runs an async action, and is disabled until that ends. The token is cancelled when the loop ends.</summary>
    public ActionItem(LiveText label, Func<CancellationToken, Task> action)
        : base(label) => _action = new UserAction(action);

    /// <summary>Executes a command, and is disabled while that cannot execute.</summary>
    public ActionItem(LiveText label, ICommand command, object? parameter = null)
        : base(label) => _action = new UserAction(command, parameter);

    /// <summary>The text on the right.</summary>
    public LiveText Detail { get; init; } = "";

    /// <summary>A question that the user must say yes to first. Values in it are read as it is asked.</summary>
    /// <remarks>If the item is hidden or disabled by the time of the yes, nothing runs.</remarks>
    public LiveText? Confirm { get; init; }

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => Detail.Values;

    private protected override Condition Available => _action.IsAvailable;

    /// <inheritdoc/>
    protected internal override void OnEnter() => _action.Run(Menu.Host!, Confirm, this);

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) => Detail.TryFormat(destination, out length);
}
