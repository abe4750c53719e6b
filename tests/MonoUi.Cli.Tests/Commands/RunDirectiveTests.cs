using System.Text.Json.Nodes;

namespace MonoUi.Cli.Tests.Commands;

public sealed class RunDirectiveTests : IDisposable
{
    private const string Fan = "values: { fan: false }\nscreen: { menu: [toggle: { label: Fan, bind: fan }] }\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_live_edit_reports_each_step_and_its_undoing()
    {
        var events = Run(
            "values: { a: 20 }\nscreen: { menu: [number: { label: Contrast, bind: a, step: 2, live: true }] }",
            ":keys enter,cw,cw,back");

        Assert.Equal(["edit a 22", "edit a 24", "edit a 20"], events);
    }

    [Theory]
    [InlineData("sleep: { after: 30s }", ":backlight off", 1)]
    [InlineData("", ":sleep", 1)]
    [InlineData("", ":sleep\n:wake", 2)]
    [InlineData("", ":backlight off", 2)]
    public void The_first_key_only_wakes_a_panel_that_sleeps(string sleep, string lines, int edits) =>
        Assert.Equal(edits, Run(Fan + sleep, $"{lines}\n:keys enter,enter").Length);

    [Fact]
    public void Dialogs_give_their_answers_as_events()
    {
        var events = Run(Fan, """
            :alert Hot
            :keys enter
            :confirm Sure?
            :keys cw,enter
            :choose ["Band", "FM", "DAB"]
            :keys cw,enter
            :password Key
            :type p"w 1
            :keys enter
            :prompt Name
            :keys back
            """);

        Assert.Equal(["answer Hot ", "answer Sure? true", "answer Band DAB", "answer Key p\"w 1", "answer Name "], events);
    }

    [Fact]
    public void A_script_fills_a_list_and_closes_a_screen()
    {
        var events = Run(
            """
            values: { net: "" }
            lists: { nets: [] }
            screens: { home: { button: Home }, scan: { menu: { source: nets, bind: net } } }
            """,
            """
            :screen scan
            :list nets ["Cafe", {"label": "Home", "key": 7}]
            :keys cw,enter
            :close scan
            :keys enter
            """);

        Assert.Equal(["edit net 7", "action Home "], events);
    }

    [Fact]
    public void A_key_acts_on_the_item_that_an_earlier_line_brought_into_place()
    {
        var events = Run(
            "values: { on: false }\nscreen: { menu: [action: { label: A, visible: not on }, action: { label: B, visible: on }] }",
            "on=true\n:keys enter");

        Assert.Equal(["action B "], events);
    }

    private string[] Run(string screen, string input)
    {
        var result = Tool.RunWithInput(input, "run", _folder.Write("s.yaml", screen), "--module", "hd44780").AssertDone();
        Assert.DoesNotContain("warning", result.Error);
        return [.. result.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!)
            .Select(line => $"{line["event"]} {line["name"]} {line["value"]}")];
    }
}
