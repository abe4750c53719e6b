using MonoUi.Hosting;
using MonoUi.Menus;
using MonoUi.TextEntry;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi;

// Toasts, questions and the other dialogs.
public sealed partial class Ui
{
    /// <summary>Shows a message for the duration, two seconds by default, or until a key, which then acts as usual.</summary>
    /// <remarks>With <see cref="Timeout.InfiniteTimeSpan"/> it waits for a key, and that key does nothing else.</remarks>
    public void Toast(string message, TimeSpan? duration = null)
    {
        ArgumentNullException.ThrowIfNull(message);
        ThrowIfNotOpen();
        OnLoop(() => _screens.Toast(message, duration));
    }

    /// <summary>Asks a yes-or-no question in a dialog. Back counts as no; the idle timeout closes it unanswered.</summary>
    public void Confirm(string question, Action confirmed, Action? declined = null)
    {
        ArgumentNullException.ThrowIfNull(question);
        ArgumentNullException.ThrowIfNull(confirmed);
        ThrowIfNotOpen();
        OnLoop(() =>
            OpenDialog(new Layer(_screens, Popup.Question(question, _screens, confirmed, declined)) { IsDialog = true }));
    }

    /// <summary>Shows a message with an OK button, and completes when it has closed.</summary>
    /// <param name="message">What it says.</param>
    /// <param name="cancellationToken">Closes the dialog and cancels the task, as the end of the loop does.</param>
    public Task AlertAsync(string message, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(message);
        return AskAsync<bool>(_ => Popup.Alert(message, _screens), cancellationToken);
    }

    /// <summary>Asks a yes-or-no question, starting on No. Back, home and the idle timeout count as no.</summary>
    /// <param name="question">What it asks.</param>
    /// <param name="cancellationToken">Closes the dialog and cancels the task, as the end of the loop does.</param>
    public Task<bool> ConfirmAsync(string question, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(question);
        return AskAsync<bool>(answer => Popup.Question(question, _screens, () => answer(true), null), cancellationToken);
    }

    /// <summary>Offers a list, and gives the index of the chosen row; null if the user leaves without choosing.</summary>
    /// <param name="title">The text above the list.</param>
    /// <param name="choices">The rows.</param>
    /// <param name="selected">The index of the row that is selected at first.</param>
    /// <param name="cancellationToken">Closes the dialog and cancels the task, as the end of the loop does.</param>
    public Task<int?> ChooseAsync(
        string title, IEnumerable<string> choices, int selected = 0, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(title);
        string[] rows = [.. choices];
        return AskAsync<int?>(
            answer => new Menu(
                title,
                new LiveList<int>([.. Enumerable.Range(0, rows.Length)], index => ActiveTheme.TranslateIfListed(rows[index]))
                {
                    Selected = selected,
                    Chosen = index => answer(index),
                }),
            cancellationToken);
    }

    /// <summary>Asks for text on a keyboard, or on a wheel where there is no room for one; null if the user cancels.</summary>
    /// <param name="title">What it asks for.</param>
    /// <param name="options">The first text, masking and limits.</param>
    /// <param name="cancellationToken">Closes the dialog and cancels the task, as the end of the loop does.</param>
    public Task<string?> PromptAsync(string title, PromptOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(title);
        var entry = new TypedText(options ?? new PromptOptions());
        return AskAsync<string?>(answer => new TextPrompt(title, entry) { Accepted = answer }, cancellationToken);
    }

    /// <summary>
    /// Adds text to the open prompt, as a real keyboard or a scanner would, and selects OK. What its alphabet or its length
    /// does not allow is left out. With no prompt open, nothing happens.
    /// </summary>
    public void Type(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        ThrowIfNotOpen();
        OnLoop(() =>
        {
            if (_screens.Top.Root is TextPrompt prompt)
            {
                NoteUse();
                prompt.Type(text);
            }
        });
    }

    /// <summary>Shows a message while work runs. No key and no timeout closes it, and the panel stays awake.</summary>
    /// <param name="message">What is under way. It follows the values in it.</param>
    /// <param name="work">
    /// Runs on the caller's thread up to its first await. A progress report, from 0 to 1, turns the spinner into a bar.
    /// </param>
    /// <param name="canCancel">Whether the user may cancel the work's token, after saying yes to a question.</param>
    /// <param name="cancellationToken">Cancels the work's token, as the end of the loop does.</param>
    /// <returns>The work's result or exception. When the user cancels, an action ends without a failure.</returns>
    public async Task<T> BusyAsync<T>(
        LiveText message,
        Func<IProgress<double>, CancellationToken, Task<T>> work,
        bool canCancel = false,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(message);
        ArgumentNullException.ThrowIfNull(work);
        ThrowIfNotOpen();
        using var dialog = new BusyDialog(_screens, message, canCancel, _actions.Stopping, cancellationToken);
        OnLoop(() => OpenDialog(dialog.CreateLayer()));
        try
        {
            return await work(dialog, dialog.Token);
        }
        catch (OperationCanceledException cancellation) when (dialog.IsCancelledByUser)
        {
            throw new CancelledByUserException(cancellation);
        }
        finally
        {
            OnLoop(() =>
            {
                dialog.Close();
                _latestKey = _clock.Elapsed;
            });
        }
    }

    /// <inheritdoc cref="BusyAsync{T}"/>
    public Task BusyAsync(
        LiveText message,
        Func<IProgress<double>, CancellationToken, Task> work,
        bool canCancel = false,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        return BusyAsync(message, WorkAsync, canCancel, cancellationToken);

        async Task<bool> WorkAsync(IProgress<double> progress, CancellationToken token)
        {
            await work(progress, token);
            return true;
        }
    }

    /// <summary>Opens a dialog that closes on its answer. Closed with no answer, it gives the default.</summary>
    private Task<T?> AskAsync<T>(Func<Action<T>, Widget> build, CancellationToken cancellationToken)
    {
        ThrowIfNotOpen();
        Layer? layer = null;
        var answer = new Answer<T?>(() => OnLoop(() => _screens.Close(layer)), _actions.Stopping, cancellationToken);
        OnLoop(() =>
        {
            if (!answer.Task.IsCompleted)
            {
                OpenDialog(layer = new Layer(_screens, build(Give)) { IsDialog = true, Closed = GiveUp });
            }
        });
        return answer.Task;

        void Give(T given)
        {
            answer.Give(given);
            _screens.Close(layer);
        }

        // A question closes just before it gives its answer.
        void GiveUp() => _actions.Soon(() => answer.Give(default));
    }

    // A dialog needs the user, so it wakes the panel.
    private void OpenDialog(Layer dialog)
    {
        _screens.Push(dialog);
        NoteUse();
    }

    private void NoteUse()
    {
        _latestKey = _clock.Elapsed;
        _sleep.Wake();
    }
}
