using System.Text.RegularExpressions;

namespace MonoUi.Common.CCode;

/// <summary>Blanks a source's comments, directives and unused branches, so that positions in it stay the same.</summary>
/// <remarks>A condition that the file alone does not settle counts as true.</remarks>
internal sealed partial class CPreprocessor
{
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestDirective = 300;

    private readonly Dictionary<string, int> _defined = [];
    private readonly Stack<(bool IsActive, bool IsSettled)> _branches = [];

    public CPreprocessor(string text)
    {
        var code = text.ToCharArray();
        BlankComments(code);
        for (int start = 0, length; start < code.Length; start += length + 1)
        {
            length = code.AsSpan(start).IndexOf('\n') is >= 0 and var end ? end : code.Length - start;
            var line = code.AsSpan(start, length);
            var isDirective = line.TrimStart() is ['#', ..];
            if (isDirective)
            {
                Obey(Directive().Match(line[..Math.Min(length, LongestDirective)].ToString()), start);
            }

            if (isDirective || !IsActive)
            {
                line.Fill(' ');
            }
        }

        Code = new string(code);
    }

    public string Code { get; }

    public List<Range> Comments { get; } = [];

    /// <summary>The macros that stand for a number.</summary>
    public List<(string Name, int Value, int Position)> Constants { get; } = [];

    private bool IsActive => !_branches.TryPeek(out var branch) || branch.IsActive;

    [GeneratedRegex(@"#\s*(\w+)\s*(.*)")]
    private static partial Regex Directive();

    // An XBM's names come from its file's name, so they may hold anything.
    [GeneratedRegex(@"^(\S+|.*_(?:width|height))\s+\(?\s*(\d\w*)\s*\)?\s*$", Words)]
    private static partial Regex Definition();

    private void BlankComments(Span<char> code)
    {
        for (var at = 0; code[at..].IndexOfAny('/', '"', '\'') is >= 0 and var skipped;)
        {
            at += skipped;
            var rest = code[at..];
            if (rest is not ['/', '*' or '/', ..])
            {
                at += rest[0] == '/' ? 1 : Math.Max(1, CLiterals.QuotedLength(rest));
                continue;
            }

            var closer = rest[1] == '*' ? "*/" : "\n";
            var length = rest[2..].IndexOf(closer) is >= 0 and var end ? 2 + end + closer.Length : rest.Length;
            Comments.Add(at..(at + length));
            foreach (ref var letter in rest[..length])
            {
                letter = letter == '\n' ? letter : ' ';
            }

            at += length;
        }
    }

    private void Obey(Match directive, int position)
    {
        var (keyword, argument) = (directive.Groups[1].Value.ToUpperInvariant(), directive.Groups[2].Value);
        var holds = !keyword.EndsWith("IF", StringComparison.Ordinal) || ValueOf(argument.Trim('(', ')', ' ', '\t')) != 0;
        if (keyword is "IF" or "IFDEF" or "IFNDEF")
        {
            _branches.Push((IsActive && holds, !IsActive || holds));
        }
        else if (keyword is "ELSE" or "ELIF" or "ENDIF" && _branches.TryPop(out var before) && keyword != "ENDIF")
        {
            _branches.Push((!before.IsSettled && holds, before.IsSettled || holds));
        }
        else if (keyword == "DEFINE" && IsActive && Definition().Match(argument).Groups is [_, var name, var number]
            && CLiterals.Number(number.Value) is { } value)
        {
            _defined[name.Value] = value;
            Constants.Add((name.Value, value, position));
        }
    }

    private int? ValueOf(string word) => _defined.TryGetValue(word, out var value) ? value : CLiterals.Number(word);
}
