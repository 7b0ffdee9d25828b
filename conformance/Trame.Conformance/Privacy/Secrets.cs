using Trame.Descriptors;

namespace Trame.Conformance.Privacy;

/// <summary>Where a secret, or the start of one, stands in a text.</summary>
internal sealed record Occurrence(int Start, int Length, string Name, int SecretLength);

/// <summary>The values of secret fields: those of the settings, named as <c>users.password.1</c>, and those that a device has told, as <c>secret.1</c>.</summary>
internal sealed class Secrets
{
    /// <summary>A shorter secret is looked for only as a whole word, or every text would be riddled.</summary>
    private const int ShortestInsideAWord = 4;
    private const int LongestExcerpt = 400;

    private readonly Dictionary<string, string> _byName = [];
    private readonly HashSet<string> _written = [];

    public Secrets(Settings settings)
    {
        foreach (FieldDescriptor setting in settings.Protocol.Settings.Where(setting => setting.HoldsSecret))
        {
            foreach (IGrouping<string, (string Field, string Value)> field in Of(setting, settings[setting.Name]).GroupBy(secret => secret.Field))
            {
                foreach ((string value, int index) in field.Select((secret, index) => (secret.Value, index)))
                {
                    _byName[setting.IsSecret ? setting.Name : FormattableString.Invariant($"{setting.Name}.{field.Key}.{index + 1}")] = value;
                }
            }
        }
    }

    public string? this[string name] => _byName.GetValueOrDefault(name);

    public void Add(string name, string value) => _byName[name] = value;

    /// <summary>Notes the secret fields of a request whose answer may show them again.</summary>
    public void NoteWritten(CommandDescriptor? command, ByteString request)
    {
        if (command?.Answer?.HoldsSecret == true && command.Request.TryDecodeWhole(request.Span, out MessageValue? value).IsSuccess && value is not null)
        {
            _written.UnionWith(Of(value).Select(secret => secret.Value));
        }
    }

    /// <summary>Keeps the secrets of an answer. One that a case has itself written came from the spec, and is no secret.</summary>
    public void Learn(MessageValue? answer)
    {
        foreach ((_, string value) in answer?.Type.HoldsSecret == true ? Of(answer) : [])
        {
            if (!_byName.ContainsValue(value) && !_written.Contains(value))
            {
                Add(FormattableString.Invariant($"secret.{_byName.Keys.Count(name => name.StartsWith("secret.", StringComparison.Ordinal)) + 1}"), value);
            }
        }
    }

    /// <summary>Finds secrets, also without their last character, which is how a case tries a password that is almost right.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isEdge">Whether a word may be taken to start or end at an offset, whatever stands there.</param>
    public List<Occurrence> Find(string text, Func<int, bool>? isEdge = null)
    {
        bool IsBoundary(int at) => at == 0 || at == text.Length || isEdge?.Invoke(at) == true || !char.IsAsciiLetterOrDigit(text[at]) || !char.IsAsciiLetterOrDigit(text[at - 1]);

        var found = new List<Occurrence>();
        foreach ((string name, string secret, int length) in _byName.SelectMany(pair => new[] { (pair.Key, pair.Value, pair.Value.Length), (pair.Key, pair.Value, pair.Value.Length - 1) })
            .Where(wanted => wanted.Item3 == wanted.Value.Length ? wanted.Item3 > 0 : wanted.Item3 > 2).OrderByDescending(wanted => wanted.Item3).ThenBy(wanted => wanted.Value.Length))
        {
            for (int at = 0; at < text.Length && (at = text.IndexOf(secret[..length], at, StringComparison.Ordinal)) >= 0; at++)
            {
                bool mayBeInside = length == secret.Length && length >= ShortestInsideAWord;
                if ((mayBeInside || (IsBoundary(at) && IsBoundary(at + length))) && !found.Exists(other => at < other.Start + other.Length && other.Start < at + length))
                {
                    found.Add(new(at, length, name, secret.Length));
                }
            }
        }

        return found;
    }

    /// <summary>A text fit for any report: without secrets, and without control characters.</summary>
    public string Mask(string text) =>
        Wording.Visible(Find(text).OrderByDescending(found => found.Start).Aggregate(text, (masked, found) => masked.Remove(found.Start, found.Length).Insert(found.Start, FieldText.Mask)));

    public Failure Mask(Failure failure) => failure with
    {
        Expected = Mask(failure.Expected),
        Actual = Mask(failure.Actual),
        Source = failure.Source is { } line ? line with { Text = Mask(line.Text) } : null,
    };

    /// <summary>Bytes between quotes, cut to a length fit to show. They are masked first, so that no cut leaves a part of a secret.</summary>
    public string Excerpt(string bytes) => Mask(bytes) is var masked && masked.Length > LongestExcerpt ? $"\"{masked[..LongestExcerpt]}\"..." : $"\"{masked}\"";

    private static IEnumerable<(string Field, string Value)> Of(MessageValue message) =>
        message.Type.Fields.Zip(message.Values).Where(field => field.First.HoldsSecret).SelectMany(field => Of(field.First, field.Second));

    private static IEnumerable<(string Field, string Value)> Of(FieldDescriptor field, object? value) => value switch
    {
        MessageValue message => Of(message),
        IReadOnlyList<object?> list => list.SelectMany(element => Of(field, element)),
        string text when field.IsSecret => [(field.Name, text)],
        ByteString bytes when field.IsSecret => [(field.Name, bytes.ToText())],
        _ => [],
    };
}
