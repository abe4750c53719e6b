using System.Text.RegularExpressions;
using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>
/// Reads <c>true</c>, <c>fan</c>, <c>not fan</c>, <c>level &lt; 10</c> and <c>mode == heat</c>, joined by <c>and</c> and
/// <c>or</c>.
/// </summary>
internal sealed partial class Conditions(ValueTable values)
{
    private const int LongestCondition = 1000;
    private const string Mend =
        "Write a switch's name, 'not name' or a comparison such as 'level < 10', and join them by 'and' or 'or'.";

    public Condition Parse(YamlNode node)
    {
        var text = (node as YamlScalar)?.Text.Trim() ?? "";
        var matches = text.Length <= LongestCondition ? TermSyntax().Matches(text).ToArray() : [];
        if (matches is not [.., var last] || last.Groups["joint"].Success)
        {
            throw node.Expected("a condition", Mend);
        }

        if (!values.Values.ContainsKey(text) && ((YamlScalar)node).ToBool() is { } isMet)
        {
            return isMet;
        }

        if (matches.Length == 1 && !last.Groups["operator"].Success)
        {
            var isOn = values.Bind<bool>(NameIn(last, node));
            return last.Groups["not"].Success ? Condition.Not(isOn) : isOn;
        }

        Term[] terms = [.. matches.Select(match => ReadTerm(match, node))];
        return Value.Compute(() => Evaluate(terms), [.. terms.SelectMany(term => term.Inputs).Distinct()]);
    }

    [GeneratedRegex(
        """
        \G (?<not> not\s+ | !\s* )? (?<name> [\w.-]+ )
        (?: \s* (?<operator> [=!<>]= | [=<>] ) \s* (?: "(?<quoted>[^"]*)" | '(?<quoted>[^']*)' | (?<operand> .+? ) ) )?
        (?: \s+ (?<joint> and | && | (?<or> or | \|\| ) ) \s+ | $ )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TermSyntax();

    private static YamlScalar NameIn(Match match, YamlNode node) =>
        new(node.Location, match.Groups["name"].Value, isQuoted: true);

    private static bool Holds(int order, string comparison) => comparison switch
    {
        "<" => order < 0,
        "<=" => order <= 0,
        ">" => order > 0,
        ">=" => order >= 0,
        "!=" => order != 0,
        _ => order == 0,
    };

    // Times and dates print with their largest field first, so their texts sort as they do.
    private static bool Compare(Value value, string comparison, Value operand) => (value, operand) switch
    {
        (Value<double> { Current: double.NaN }, _) or (_, Value<double> { Current: double.NaN }) => comparison == "!=",
        (Value<double> left, Value<double> right) => Holds(left.Current.CompareTo(right.Current), comparison),
        _ => Holds(string.Compare(value.ToString(), operand.ToString(), StringComparison.OrdinalIgnoreCase), comparison),
    };

    // 'and' binds more tightly than 'or'.
    private static bool Evaluate(Term[] terms)
    {
        var allHold = true;
        foreach (var term in terms)
        {
            allHold &= term.Test() != term.IsNegated;
            if (term.PrecedesOr && allHold)
            {
                return true;
            }

            allHold |= term.PrecedesOr;
        }

        return allHold;
    }

    private Term ReadTerm(Match match, YamlNode node)
    {
        var name = NameIn(match, node);
        var term = match.Groups["operator"].Success ? ReadComparison(name, match) : ReadSwitch(name);
        return term with { IsNegated = match.Groups["not"].Success, PrecedesOr = match.Groups["or"].Success };
    }

    private Term ReadSwitch(YamlScalar name)
    {
        var isOn = values.Bind<bool>(name);
        return new Term(() => isOn.Current, [isOn]);
    }

    private Term ReadComparison(YamlScalar name, Match match)
    {
        var (value, comparison) = (values.Find(name), match.Groups["operator"].Value);
        var isQuoted = match.Groups["quoted"].Success;
        var written = match.Groups[isQuoted ? "quoted" : "operand"].Value;
        if (!isQuoted && values.Values.GetValueOrDefault(written) is { } other && other.Type == value.Type)
        {
            return new Term(() => Compare(value, comparison, other), [value, other]);
        }

        var kind = ValueKind.Of(value);
        if (kind.Create(written) is { } constant)
        {
            return new Term(() => Compare(value, comparison, constant), [value]);
        }

        var reason = $"{Spelling.Quote(written)} cannot be compared with '{name.Text}', which is {kind.Description}.";
        values.Defer(() => name.Error(reason));
        return new Term(() => false, []);
    }

    private sealed record Term(Func<bool> Test, Value[] Inputs, bool IsNegated = false, bool PrecedesOr = false);
}
