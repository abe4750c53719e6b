namespace MonoUi.Screens.Tests.Building;

public sealed class ErrorTests
{
    [Theory]
    [InlineData("screen:\n  lable: Hi", "s.yaml:2:3: Unknown widget 'lable'. Did you mean 'label'?")]
    [InlineData("screen:\n  menu:\n    - togle: x", "s.yaml:3:7: Unknown menu item 'togle'. Did you mean 'toggle'?")]
    [InlineData("screen:\n  label: { txet: Hi }", "s.yaml:2:12: Unknown label key 'txet'. Did you mean 'text'?")]
    [InlineData("sceen: x", "s.yaml:1:1: Unknown screen file key 'sceen'. Did you mean 'screen'?")]
    [InlineData(
        "values: { speed: 1 }\nscreen: { label: \"{sped}\" }", "s.yaml:2:18: Unknown value 'sped'. Did you mean 'speed'?")]
    [InlineData("screen: { icon: wify }", "s.yaml:1:17: Unknown icon 'wify'. Did you mean 'wifi'?")]
    [InlineData("screen: { button: { label: A, open: hom } }", "s.yaml:1:37: Unknown screen 'hom'. Did you mean 'home'?")]
    public void A_misspelling_gets_its_place_and_the_nearest_name(string yaml, string expected) =>
        Assert.Equal(expected, Sample.ErrorOf(yaml));

    [Theory]
    [InlineData("", "Start one with 'screen:'")]
    [InlineData("values: { a: 1 }", "has no screen")]
    [InlineData("version: 2\nnew-key: 1", "version 2")]
    [InlineData("screen:\n  - label: A\n  - label: B", "'column:'")]
    [InlineData("screen:\n  label: A\n  align: center", "3:3: 'align' stands beside 'label'")]
    [InlineData("values: { a: 1 }\nscreen:\n  label: {a}", "in quotes: \"{a}\"")]
    [InlineData("screen: { label: \"a { b\" }", "double the brace")]
    [InlineData("values: { a: 1.5 }\nscreen: { label: \"{a:Q}\" }", "format 'Q' does not suit 'a'")]
    [InlineData("values: { a: hot }\nscreen: { progress: a }", "'a' is 'hot', but here it must be a number")]
    [InlineData("values: { a: 1 }\nscreen: { slider: { bind: a, min: 5, max: 1 } }", "2:35: The min 5 is above the max 1.")]
    [InlineData("values: { a: 1 }\nscreen: { menu: [number: { bind: a, step: 0 }] }", "a step above 0")]
    [InlineData("values: { a: \"7:30\" }\nscreen: { menu: [time: { bind: a, format: h }] }", "The format 'h'")]
    [InlineData("values: { a: 1 }\nscreen: { label: { text: x, visible: a > b } }", "cannot be compared")]
    [InlineData("values: { a: 1 }\nscreen: { button: { label: x, set: { a: b } } }", "'b' does not suit 'a'")]
    [InlineData("screen: { label: { text: x, width: wide } }", "a length")]
    [InlineData("screen: { table: [[a, b], [c]] }", "1:27: This row has 1 texts")]
    [InlineData("screen: { image: gone.png }", "1:18: gone.png: There is no such file")]
    [InlineData("screen: { canvas: [circle: [1, 2]] }", "[x, y, radius]")]
    [InlineData("values: { a: on }\nscreen: { label: { text: x, visible: a and b c } }", "a condition")]
    [InlineData("values: { a: 12ab }\nscreen: { menu: [submenu: { pin: a }] }", "'12ab' must be up to 12 digits")]
    [InlineData("values: { a: 1 }\nscreen: { label: \"{a:.1f}\" }", "'.1f' is not a .NET format. Write 0.0")]
    [InlineData("values: { a: 1 }\nscreen: { label: \"{a:02d}\" }", "'02d' is not a .NET format")]
    [InlineData("values: { a: 1 }\nscreen: { menu: [number: { bind: a, format: \"{0:0.0}\" }] }", "is not a .NET format")]
    [InlineData("values: { a: 1 }\nscreen:\n  menu:\n  - number: { bind: a, format: Q }", "4:5: The number is not valid")]
    [InlineData("values: { a: x }\nscreen: { menu: [text: { bind: a, alphabet: '' }] }", "at least one character")]
    [InlineData("screen: { separator: thick }", "takes no value")]
    public void A_mistake_is_one_line_that_names_its_cause(string yaml, string fragment) =>
        Assert.Contains(fragment, Sample.ErrorOf(yaml));

    [Fact]
    public void Nesting_and_the_number_of_widgets_have_limits()
    {
        static string Nested(int depth) =>
            $"screen: {string.Concat(Enumerable.Repeat("{ frame: ", depth))}{{ label: x }}{new string('}', depth)}";

        using var deepest = Sample.OnCharacters(Nested(23));

        deepest.AssertRows("x");
        Assert.Contains("limit of 24 levels", Sample.ErrorOf(Nested(24)));
        Assert.Contains(
            "limit of 10000 widgets",
            Sample.ErrorOf($"screen: {{ column: [{string.Concat(Enumerable.Repeat("spacer,", 10_000))}] }}"));
    }
}
