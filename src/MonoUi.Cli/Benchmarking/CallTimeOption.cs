using System.CommandLine;
using MonoUi.Common;

namespace MonoUi.Cli.Benchmarking;

/// <summary><c>--call-time</c>, spelt as in a wiring file. Null when it is not given.</summary>
internal sealed class CallTimeOption : Option<TimeSpan?>
{
    public CallTimeOption()
        : base("--call-time")
    {
        Description = "What a Linux GPIO call is assumed to take; by default 1.4us, or the wiring file's call-time.";
        HelpName = "TIME";
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (Durations.Parse(text) is { TotalSeconds: <= 1 } time)
            {
                return time;
            }

            result.AddError($"{Name} takes a time of up to 1s, such as 3us, not {Spelling.Quote(text)}.");
            return null;
        };
    }
}
