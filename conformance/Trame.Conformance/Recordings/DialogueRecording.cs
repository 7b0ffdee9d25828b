using Trame.Commands;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>A run's dialogue, as <c>Report.ToRecording</c> writes it.</summary>
public sealed class DialogueRecording
{
    internal const string Signature = "trame-recording";
    internal const int Version = 1;

    private const long LargestFile = 256L * 1024 * 1024;

    internal DialogueRecording(string name) => Name = name;

    /// <summary>The names of the specs that it has cases of.</summary>
    public IReadOnlyCollection<string> Specs => SettingsBySpec.Keys;

    internal string Name { get; }

    internal Effect Allow { get; set; }

    internal TimeSpan? Timeout { get; set; }

    internal bool HasSoftwareParity { get; set; }

    internal Dictionary<string, List<RecordedLine>> LinesByCase { get; } = [];

    internal Dictionary<string, List<KeyValuePair<string, string>>> SettingsBySpec { get; } = [];

    internal List<CaseStamp> Stamps { get; } = [];

    /// <summary>Reads a file.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="FormatException">It is no recording. The message names the line and the cause.</exception>
    public static DialogueRecording Load(string path) => Parse(TextFile.Read(path, LargestFile), path);

    /// <summary>Reads a recording's text.</summary>
    /// <exception cref="FormatException">It is no recording. The message names the line and the cause.</exception>
    public static DialogueRecording Parse(string text, string name) => new RecordingReader(name).Read(text);

    /// <summary>The settings of a spec that differed from its defaults when it was recorded, except those that hold secrets.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> SettingsOf(string spec) => SettingsBySpec.GetValueOrDefault(spec) ?? [];

    internal CaseStamp StampOf(string spec) =>
        Stamps.Find(stamp => stamp.Spec == spec) ?? new CaseStamp(spec, CaseStamp.FirstRevision, SpecHash: null);

    internal bool Has(string id) => LinesByCase.ContainsKey(id);

    internal IReadOnlyList<RecordedLine> LinesOf(string id) => LinesByCase.GetValueOrDefault(id) ?? [];

    internal IEnumerable<string> CasesOf(string spec) => LinesByCase.Keys.Where(id => id.StartsWith(spec + "/", StringComparison.Ordinal));
}
