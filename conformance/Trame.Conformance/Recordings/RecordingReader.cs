using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>Reads the text of a recording, which people may have edited.</summary>
internal sealed class RecordingReader(string name)
{
    private static readonly Dictionary<string, Direction> DirectionByMark = new()
    {
        [">"] = Direction.Sent,
        ["<"] = Direction.Received,
        ["."] = Direction.Silence,
        ["="] = Direction.Input,
    };

    private readonly DialogueRecording _recording = new(name);
    private List<KeyValuePair<string, string>>? _currentSettings;
    private List<RecordedLine>? _currentCase;
    private bool _hasBegun;
    private bool _hasEnded;
    private bool _isInHex;

    /// <exception cref="FormatException">It is no recording. The message names the line and the cause.</exception>
    public DialogueRecording Read(string text)
    {
        string[] lines = PlainText.Of(text).ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        for (int index = 0; index < lines.Length; index++)
        {
            if (lines[index].StartsWith('#'))
            {
                TakeComment(lines[index]);
            }
            else if (lines[index].Length > 0)
            {
                Take(lines[index], number: index + 1);
            }
        }

        // An empty file is told that it lacks its first line, and not its last.
        if (!_hasBegun)
        {
            Take("", number: 1);
        }

        return _hasEnded ? _recording : throw new FormatException($"{name}: the recording is cut short: its last line must be 'end'.");
    }

    private static (string Word, string Value) Split(string line)
    {
        int space = line.IndexOfAny([' ', '\t']);
        return space < 0 ? (line, "") : (line[..space], line[(space + 1)..].Trim());
    }

    private static void CheckSignature(string word, string version)
    {
        if (word != DialogueRecording.Signature)
        {
            throw new FormatException($"this is no recording: one starts with '{DialogueRecording.Signature} {DialogueRecording.Version}'");
        }

        if (!int.TryParse(version, NumberStyles.None, CultureInfo.InvariantCulture, out int number) || number != DialogueRecording.Version)
        {
            throw new FormatException($"the recording has version {version}, and this Trame reads version {DialogueRecording.Version}");
        }
    }

    private void TakeComment(string line)
    {
        if (CaseStamp.Parse(line) is { } stamp)
        {
            _recording.Stamps.Add(stamp);
        }
    }

    private void Take(string line, int number)
    {
        (string word, string value) = Split(line);
        try
        {
            if (_hasBegun)
            {
                TakeStatement(word, value, number);
                return;
            }

            CheckSignature(word, value);
            _hasBegun = true;
        }
        catch (FormatException error)
        {
            string problem = error.Message.TrimEnd('.');
            throw new FormatException(VisibleText.Of(FormattableString.Invariant($"{name}({number}): {problem}.")), error);
        }
    }

    private void TakeStatement(string word, string value, int number)
    {
        if (_hasEnded)
        {
            throw new FormatException("nothing may follow 'end'");
        }

        switch (word)
        {
            case "end":
                _hasEnded = true;
                break;
            case "allow":
                _recording.Allow = Keywords.ParseAllowWord(value) ?? throw new FormatException("expected reads, writes or all");
                break;
            case "timeout":
                _recording.Timeout = FieldText.ParseDuration(value);
                break;
            case "parity" when value == "software":
                _recording.HasSoftwareParity = true;
                break;
            case "parity":
                throw new FormatException("expected 'parity software'");
            case "spec":
                StartSpec(value);
                break;
            case "bytes" when _currentSettings is not null && value == "hex":
                _isInHex = true;
                break;
            case "bytes":
                throw new FormatException("expected 'bytes hex', after 'spec'");
            case "set" when _currentSettings is not null:
                (string setting, string text) = Split(value);
                _currentSettings.Add(KeyValuePair.Create(setting, text));
                break;
            case "case" when _currentSettings is not null:
                StartCase(value);
                break;
            default:
                TakeDialogueLine(word, value, number);
                break;
        }
    }

    private void StartSpec(string spec)
    {
        _recording.SettingsBySpec.TryAdd(spec, []);
        _currentSettings = _recording.SettingsBySpec[spec];
        _currentCase = null;
        _isInHex = false;
    }

    private void StartCase(string id)
    {
        if (_recording.Has(id))
        {
            throw new FormatException($"the case {id} is recorded twice");
        }

        _currentCase = [];
        _recording.LinesByCase.Add(id, _currentCase);
    }

    private void TakeDialogueLine(string mark, string text, int number)
    {
        if (_currentCase is null || !DirectionByMark.TryGetValue(mark, out Direction direction))
        {
            throw new FormatException("expected 'spec', then 'set' or 'case', then lines that start with >, <, . or =");
        }

        string named = _isInHex && direction is Direction.Sent or Direction.Received ? HexLine.ToNotation(text) : text;
        LineFiller.Check(named);
        _currentCase.Add(new RecordedLine(number, direction, named, text));
    }
}
