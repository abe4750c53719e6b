using System.CommandLine;
using System.Text;
using MonoUi.Common;

namespace MonoUi.Cli.Shell;

/// <summary><c>--encoding</c>, for the screen and wiring files of a command.</summary>
internal sealed class EncodingOption : Option<string>
{
    public EncodingOption()
        : base("--encoding")
    {
        Description = "The code page of a screen or wiring file that is not Unicode, such as windows-1251.";
        HelpName = "NAME";
    }

    /// <summary>The encoding that the command line names, or null.</summary>
    public static Encoding? Of(ParseResult parse) =>
        parse.CommandResult.Command.Options.OfType<EncodingOption>().Select(parse.GetValue).FirstOrDefault() is { } name
            ? TextEncodings.Named(name)
            : null;
}
