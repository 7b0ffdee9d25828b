using System.Globalization;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>A run's dialogue, as <see cref="Report.ToRecording"/> writes it.</summary>
public sealed class DialogueRecording
{
    internal const string Signature = "trame-recording";
    internal const int Version = 1;

    private const long LargestFile = 256L * 1024 * 1024;

    private readonly Dictionary<string, List<RecordedLine>> _cases = [];
    private readonly Dictionary<string, List<KeyValuePair<string, string>>> _settings = [];
    private readonly List<CaseStamp> _stamps = [];
    private List<RecordedLine>? _currentCase;
    private string? _currentSpec;
    private bool _hasEnded;

    private DialogueRecording(string name) => Name = name;

    /// <summary>The names of the specs that it has cases of.</summary>
    public IReadOnlyCollection<string> Specs => _settings.Keys;

    internal string Name { get; }

    internal Effect Allow { get; private set; }

    internal TimeSpan? Timeout { get; private set; }

    internal bool HasSoftwareParity { get; private set; }

    /// <summary>Reads a file.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="FormatException">It is no recording. The message names the line and the cause.</exception>
    public static DialogueRecording Load(string path) => Parse(TextFile.Read(path, LargestFile), path);

    /// <summary>Reads a recording's text.</summary>
    /// <exception cref="FormatException">It is no recording. The message names the line and the cause.</exception>
    public static DialogueRecording Parse(string text, string name)
    {
        var recording = new DialogueRecording(name);
        string[] all = [.. PlainText.Of(text).ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim())];
        recording._stamps.AddRange(all.Where(line => line.StartsWith('#')).Select(CaseStamp.Parse).OfType<CaseStamp>());
        List<(string Line, int Number)> lines =
        [
            .. all.Select((line, index) => (Line: line, Number: index + 1)).Where(line => line.Line.Length > 0 && line.Line[0] != '#'),
        ];
        foreach ((string line, int number) in lines.DefaultIfEmpty(("", 1)))
        {
            try
            {
                recording.Take(line, number, isFirst: lines.Count == 0 || number == lines[0].Number);
            }
            catch (FormatException error)
            {
                string message = FormattableString.Invariant($"{name}({number}): {error.Message.TrimEnd('.')}.");
                throw new FormatException(VisibleText.Of(message), error);
            }
        }

        return recording._hasEnded
            ? recording
            : throw new FormatException($"{name}: the recording is cut short: its last line must be 'end'.");
    }

    /// <summary>The settings of a spec that differed from its defaults when it was recorded, except those that hold secrets.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> SettingsOf(string spec) => _settings.GetValueOrDefault(spec) ?? [];

    internal CaseStamp StampOf(string spec) => _stamps.Find(stamp => stamp.Spec == spec) ?? new(spec, CaseStamp.FirstRevision, null);

    internal bool Has(string id) => _cases.ContainsKey(id);

    internal IReadOnlyList<RecordedLine> LinesOf(string id) => _cases.GetValueOrDefault(id) ?? [];

    internal IEnumerable<string> CasesOf(string spec) => _cases.Keys.Where(id => id.StartsWith(spec + "/", StringComparison.Ordinal));

    private static (string Word, string Value) Split(string line) =>
        line.IndexOfAny([' ', '\t']) is >= 0 and var space ? (line[..space], line[(space + 1)..].Trim()) : (line, "");

    private void Take(string line, int number, bool isFirst)
    {
        (string word, string rest) = Split(line);
        switch (word)
        {
            case var _ when isFirst:
                bool isKnown =
                    word == Signature
                    && int.TryParse(rest, NumberStyles.None, CultureInfo.InvariantCulture, out int version)
                    && version == Version;
                _hasEnded = isKnown
                    ? false
                    : throw new FormatException(
                        word == Signature
                            ? $"the recording has version {rest}, and this Trame reads version {Version}"
                            : $"this is no recording: one starts with '{Signature} {Version}'"
                    );
                break;
            case var _ when _hasEnded:
                throw new FormatException("nothing may follow 'end'");
            case "end":
                _hasEnded = true;
                break;
            case "allow":
                Allow = Enum.GetValues<Effect>().Cast<Effect?>().FirstOrDefault(effect => effect?.AllowWord() == rest)
                    ?? throw new FormatException("expected reads, writes or all");
                break;
            case "timeout":
                Timeout = FieldText.ParseDuration(rest);
                break;
            case "parity":
                HasSoftwareParity = rest == "software" ? true : throw new FormatException("expected 'parity software'");
                break;
            case "spec":
                (_currentSpec, _currentCase) = (rest, null);
                _settings.TryAdd(rest, []);
                break;
            case "set" when _currentSpec is not null:
                _settings[_currentSpec].Add(KeyValuePair.Create(Split(rest).Word, Split(rest).Value));
                break;
            case "case" when _currentSpec is not null:
                _currentCase = _cases.TryAdd(rest, []) ? _cases[rest] : throw new FormatException($"the case {rest} is recorded twice");
                break;
            case ">" or "<" or "." or "=" when _currentCase is not null:
                LineFiller.Check(rest);
                _currentCase.Add(
                    new(
                        number,
                        word switch
                        {
                            ">" => Direction.Sent,
                            "<" => Direction.Received,
                            "." => Direction.Silence,
                            _ => Direction.Input,
                        },
                        rest
                    )
                );
                break;
            default:
                throw new FormatException("expected 'spec', then 'set' or 'case', then lines that start with >, <, . or =");
        }
    }
}
