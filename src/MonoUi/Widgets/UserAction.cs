using System.Windows.Input;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>What a button or an action item does on enter: an action, an async action or a command.</summary>
internal sealed class UserAction
{
    private readonly Action<IWidgetHost> _run;

    public UserAction(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        _run = _ => action();
    }

    public UserAction(Func<CancellationToken, Task> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        var isIdle = new Value<bool>(true);
        IsAvailable = isIdle;
        _run = host => host.Start(async stopping =>
        {
            isIdle.Current = false;
            try
            {
                await action(stopping);
            }
            finally
            {
                isIdle.Current = true;
            }
        });
    }

    public UserAction(ICommand command, object? parameter)
    {
        ArgumentNullException.ThrowIfNull(command);
        IsAvailable = Bindings.BindCanExecute(command, parameter);

        // Started as an async action, so that an async command resumes on the loop.
        _run = host => host.Start(_ =>
        {
            if (command.CanExecute(parameter))
            {
                command.Execute(parameter);
            }

            return Task.CompletedTask;
        });
    }

    /// <summary>Not met while an async action runs, or while a command cannot execute.</summary>
    public Condition IsAvailable { get; } = true;

    /// <summary>Runs it, at once or after a yes to the question, if it is on offer at that moment.</summary>
    public void Run(IWidgetHost host, LiveText? question, IOffer offer)
    {
        if (question is not null)
        {
            Ask(host, question, offer);
        }
        else if (offer.IsOnOffer)
        {
            _run(host);
        }
    }

    private void Ask(IWidgetHost host, LiveText question, IOffer offer) =>
        host.Confirm(question.ToString(), () => host.IfOnOffer(offer, () => _run(host)));
}
