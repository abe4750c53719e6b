using System.Text.Json.Nodes;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.TextEntry;

namespace MonoUi.Cli.Running;

/// <summary>The directives that ask the user something. The script runs on, and hears the answer as an event.</summary>
internal sealed class DialogDirectives(Ui ui, EventWriter events)
{
    public static string[] Names { get; } = [":alert", ":confirm", ":choose", ":prompt", ":password"];

    /// <summary>Opens the dialog. Call it on the loop.</summary>
    public void Ask(string directive, string argument)
    {
        var texts = directive == ":choose" ? ReadChoices(argument) : [argument];
        ui.Start(async stopping => events.WriteAnswer(texts[0], await AskAsync(directive, texts[0], texts[1..], stopping)));
    }

    private static string[] ReadChoices(string argument) =>
        YamlReader.Parse(argument, ":choose") is YamlList { Items.Count: > 1 } list
            ? [.. list.Items.Select(item => item.AsText())]
            : throw new InvalidInputException("""Give a title and the choices, as in :choose ["Band", "FM", "DAB"].""");

    private async Task<JsonNode?> AskAsync(string directive, string text, string[] choices, CancellationToken stopping)
    {
        switch (directive)
        {
            case ":alert":
                await ui.AlertAsync(text, stopping);
                return null;
            case ":confirm":
                return await ui.ConfirmAsync(text, stopping);
            case ":choose":
                return await ui.ChooseAsync(text, choices, selected: 0, stopping) is { } index ? choices[index] : null;
            default:
                return await ui.PromptAsync(text, new PromptOptions { Masked = directive == ":password" }, stopping);
        }
    }
}
