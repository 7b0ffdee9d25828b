using Trame.Descriptors;
using Trame.Text;

namespace Trame.Privacy;

/// <summary>
/// The gate that every text passes before it is shown or stored. It knows the secrets of the settings, named as
/// <c>users.password.1</c>, and those that went over the line, named as <c>secret.1</c>, each in every disguise.
/// </summary>
internal sealed class Secrets
{
    public const string LearnedPrefix = "secret.";

    /// <summary>A shorter secret is looked for only as a whole word, or every text would be riddled.</summary>
    private const int ShortestInsideAWord = 4;
    private const int ShortestNearMiss = 3;
    private const int LongestExcerpt = 400;

    /// <summary>Past this many, the oldest of those learned is forgotten. It is learned again wherever it is decoded.</summary>
    private const int MostLearned = 1024;

    private readonly IReadOnlyList<Disguise> _disguises;
    private readonly List<Spelling> _spellings = [];
    private readonly HashSet<string> _plain = [];
    private readonly Queue<string> _learned = [];
    private int _everLearned;

    public Secrets(ProtocolDescriptor protocol) => _disguises = Disguise.In(protocol);

    public Secrets(Settings settings)
        : this(settings.Protocol) => Add(settings);

    /// <summary>The text that a placeholder's name stands for, or null.</summary>
    public string? this[string name] => _spellings.Find(spelling => spelling.Name == name)?.Text;

    /// <summary>A placeholder's name without what says how the secret is written.</summary>
    public string BareName(string name)
    {
        Disguise? disguise = _disguises.Skip(1).FirstOrDefault(each => name.EndsWith(each.Suffix, StringComparison.Ordinal));
        return disguise is null ? name : name[..^disguise.Suffix.Length];
    }

    public void Add(Settings settings)
    {
        foreach (FieldDescriptor setting in settings.Protocol.Settings.Where(setting => setting.HoldsSecret))
        {
            _plain.UnionWith(SecretFields.Beside(setting, settings[setting.Name]));
            foreach (
                IGrouping<string, string> field in SecretFields.In(setting, settings[setting.Name]).GroupBy(s => s.Field, s => s.Value)
            )
            {
                foreach ((string value, int index) in field.Select((value, index) => (value, index)))
                {
                    Add(setting.IsSecret ? setting.Name : FormattableString.Invariant($"{setting.Name}.{field.Key}.{index + 1}"), value);
                }
            }
        }
    }

    public void Add(string name, string value)
    {
        Forget(name);
        ByteString bytes = System.Text.Encoding.Latin1.GetBytes(value);
        _spellings.AddRange(_disguises.Select(disguise => new Spelling(name, name + disguise.Suffix, disguise.Write(bytes))));
    }

    public void Forget(string name) => _spellings.RemoveAll(spelling => spelling.Secret == name);

    /// <summary>Notes values that may stand in a secret field and are no secret.</summary>
    public void Disclose(IEnumerable<string> values) => _plain.UnionWith(values);

    public void Learn(MessageValue? message) => Learn(SecretFields.In(message).Select(secret => secret.Value));

    public void Learn(IEnumerable<string> values)
    {
        foreach (string value in values.Where(value => value.Length > 0 && !_plain.Contains(value) && !Knows(value)))
        {
            string name = FormattableString.Invariant($"{LearnedPrefix}{++_everLearned}");
            Add(name, value);
            _learned.Enqueue(name);
            if (_learned.Count > MostLearned)
            {
                Forget(_learned.Dequeue());
            }
        }
    }

    public bool Knows(string value) => _spellings.Exists(spelling => spelling.Name == spelling.Secret && spelling.Text == value);

    /// <summary>Finds secrets, also without their last character, which is how a case tries a password that is almost right.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isEdge">Whether a word may be taken to start or end at an offset, whatever stands there.</param>
    public List<Occurrence> Find(string text, Func<int, bool>? isEdge = null)
    {
        var found = new List<Occurrence>();
        foreach ((Spelling spelling, int length) in Wanted())
        {
            bool mayBeInsideAWord = length == spelling.Text.Length && length >= ShortestInsideAWord;
            foreach (int at in Places(text, spelling.Text[..length]))
            {
                var candidate = new Occurrence(at, length, spelling.Name, spelling.Text.Length);
                bool counts = mayBeInsideAWord || (IsBoundary(at) && IsBoundary(at + length));
                if (counts && !found.Exists(candidate.Overlaps))
                {
                    found.Add(candidate);
                }
            }
        }

        return found;

        bool IsBoundary(int at) =>
            at == 0
            || at == text.Length
            || isEdge?.Invoke(at) == true
            || !char.IsAsciiLetterOrDigit(text[at])
            || !char.IsAsciiLetterOrDigit(text[at - 1]);
    }

    /// <summary>Finds a secret in a text that is known to hold it, however short it is.</summary>
    public IEnumerable<Occurrence> Locate(string value, string text)
    {
        string? secret = _spellings.Find(spelling => spelling.Name == spelling.Secret && spelling.Text == value)?.Secret;
        return from spelling in _spellings
            where spelling.Secret == secret && spelling.Text.Length > 0
            from at in Places(text, spelling.Text)
            select new Occurrence(at, spelling.Text.Length, spelling.Name, spelling.Text.Length);
    }

    /// <summary>The longest start of a secret that a text ends with, as a frame does that was cut short.</summary>
    public Occurrence? FindCut(string text) =>
        (
            from spelling in _spellings
            from length in Enumerable.Range(1, Math.Min(spelling.Text.Length, text.Length))
            where text.AsSpan().EndsWith(spelling.Text.AsSpan(0, length))
            orderby length descending
            select new Occurrence(text.Length - length, length, spelling.Name, spelling.Text.Length)
        ).FirstOrDefault();

    /// <summary>A text without secrets. Its control characters are left as they are.</summary>
    public string Hide(string text)
    {
        foreach (Occurrence secret in Find(text).OrderByDescending(found => found.Start))
        {
            text = text[..secret.Start] + FieldText.Mask + text[secret.End..];
        }

        return text;
    }

    /// <summary>A text fit for any report: without secrets, and without control characters.</summary>
    public string Mask(string text) => VisibleText.Of(Hide(text));

    /// <summary>Bytes between quotes, cut to a length fit to show. They are masked first, so that no cut leaves a part of a secret.</summary>
    public string Excerpt(string bytes)
    {
        string masked = Mask(bytes);
        return masked.Length > LongestExcerpt ? $"\"{masked[..LongestExcerpt]}\"..." : $"\"{masked}\"";
    }

    /// <summary>A few binary bytes turn up anywhere by chance. They are masked only in the field that is known to hold them.</summary>
    private static bool IsTelling(Spelling spelling) =>
        spelling.Text.Length >= ShortestInsideAWord
        || (spelling.Text.Length > 0 && spelling.Text.All(character => character is >= ' ' and <= '~'));

    private static IEnumerable<int> Places(string text, string wanted)
    {
        for (int at = text.IndexOf(wanted, StringComparison.Ordinal); at >= 0; at = text.IndexOf(wanted, at + 1, StringComparison.Ordinal))
        {
            yield return at;
        }
    }

    /// <summary>The longest first, and a whole secret before the start of a longer one.</summary>
    private IEnumerable<(Spelling Spelling, int Length)> Wanted()
    {
        List<Spelling> distinct = [.. _spellings.Where(IsTelling).DistinctBy(spelling => spelling.Text)];
        IEnumerable<(Spelling Spelling, int Length)> whole = distinct.Select(spelling => (spelling, spelling.Text.Length));
        IEnumerable<(Spelling Spelling, int Length)> nearMisses = distinct
            .Where(spelling => spelling.Name == spelling.Secret && spelling.Text.Length > ShortestNearMiss)
            .Select(spelling => (spelling, spelling.Text.Length - 1));
        return whole.Concat(nearMisses).OrderByDescending(wanted => wanted.Length);
    }

    /// <summary>A secret in one disguise.</summary>
    private sealed record Spelling(string Secret, string Name, string Text);
}
