using System.Text;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;

namespace MonoUi.Cli.Preview.Drafts;

/// <summary>Reads a screen file, and tells when it or one of its assets has been saved since.</summary>
/// <remarks>It polls by path, which unlike change events survives saving by rename, links, and shared folders.</remarks>
internal sealed class DraftWatcher(string path, int copies, Encoding? encoding = null)
{
    private Dictionary<string, FileStamp> _atRead = [];
    private Dictionary<string, FileStamp> _atPoll = [];

    /// <summary>What the latest <see cref="Read"/> found in the screen file, with or without a mistake.</summary>
    public string Text { get; private set; } = "";

    /// <exception cref="InvalidInputException">The file has a mistake.</exception>
    public Draft Read()
    {
        var started = DateTime.UtcNow;
        _atRead = Stamp(_atRead.Keys.Append(path));
        Text = "";
        try
        {
            var saved = YamlText.Read(path, encoding);
            Text = saved.Text;
            var draft = new Draft(path, Text, copies) { TextWarnings = saved.Warnings };
            Watch([path, .. draft.Copies[0].AssetPaths], started);
            return draft;
        }
        catch (InvalidInputException error) when (error.InnerException is InvalidInputException { Location.File: { } asset })
        {
            // Adding or mending that asset is a save too.
            Watch([.. _atRead.Keys, asset], started);
            throw;
        }
    }

    /// <summary>True when a file has changed, and none has since the poll before, so that the editor has finished.</summary>
    public bool Poll()
    {
        var earlier = _atPoll;
        _atPoll = Stamp(_atRead.Keys);
        return _atPoll.Except(_atRead).Any() && !_atPoll.Except(earlier).Any();
    }

    private static Dictionary<string, FileStamp> Stamp(IEnumerable<string> files) =>
        files.Distinct().ToDictionary(file => file, FileStamp.Of);

    // A newly named asset can be stamped only after it was read. If it was written meanwhile, it must count as changed.
    private void Watch(IEnumerable<string> files, DateTime started) => _atRead = Stamp(files).ToDictionary(
        file => file.Key,
        file => _atRead.GetValueOrDefault(file.Key, file.Value.Written < started ? file.Value : default));
}
