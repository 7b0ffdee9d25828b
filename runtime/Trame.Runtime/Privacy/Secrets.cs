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
        IEnumerable<Disguise> withSuffix = _disguises.Where(each => each.Suffix.Length > 0);
        Disguise? disguise = withSuffix.FirstOrDefault(each => name.EndsWith(each.Suffix, StringComparison.Ordinal));
        return disguise is null ? name : name[..^disguise.Suffix.Length];
    }

    public void Add(Settings settings)
    {
        foreach (FieldDescriptor setting in settings.Protocol.Settings.Where(setting => setting.HoldsSecret))
        {
            AddSetting(setting, settings[setting.Name]);
        }
    }

    public void Add(string name, string value)
    {
        Forget(name);
        _spellings.AddRange(_disguises.Select(disguise => new Spelling(name, name + disguise.Suffix, disguise.Write(value))));
    }

    public void Forget(string name) => _spellings.RemoveAll(spelling => spelling.Secret == name);

    /// <summary>Notes values that may stand in a secret field and are no secret.</summary>
    public void Disclose(IEnumerable<string> values) => _plain.UnionWith(values);

    public void Learn(MessageValue? message) => Learn(SecretFields.In(message).Select(secret => secret.Value));

    public void Learn(IEnumerable<string> values)
    {
        foreach (string value in values)
        {
            if (value.Length == 0 || _plain.Contains(value) || Knows(value))
            {
                continue;
            }

            _everLearned++;
            string name = FormattableString.Invariant($"{LearnedPrefix}{_everLearned}");
            Add(name, value);
            _learned.Enqueue(name);
            if (_learned.Count > MostLearned)
            {
                Forget(_learned.Dequeue());
            }
        }
    }

    public bool Knows(string value) => NameOf(value) is not null;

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
                Occurrence candidate = spelling.At(at, length);
                bool counts = mayBeInsideAWord || (IsBoundary(at) && IsBoundary(at + length));
                if (counts && !found.Exists(candidate.Overlaps))
                {
                    found.Add(candidate);
                }
            }
        }

        return found;

        bool IsBoundary(int at) => !IsInsideWord(text, at) || isEdge?.Invoke(at) == true;
    }

    /// <summary>Finds a secret in a text that is known to hold it, however short it is.</summary>
    public IEnumerable<Occurrence> Locate(string value, string text)
    {
        string? secret = NameOf(value);
        IEnumerable<Spelling> spellings = _spellings.Where(spelling => spelling.Secret == secret && spelling.Text.Length > 0);
        return spellings.SelectMany(spelling => Places(text, spelling.Text).Select(at => spelling.At(at, spelling.Text.Length)));
    }

    /// <summary>The longest start of a secret that a text ends with, as a frame does that was cut short.</summary>
    public Occurrence? FindCut(string text)
    {
        Occurrence? longest = null;
        foreach (Spelling spelling in _spellings)
        {
            int length = Overlap(text, spelling.Text);
            if (length > (longest?.Length ?? 0))
            {
                longest = spelling.At(text.Length - length, length);
            }
        }

        return longest;
    }

    /// <summary>A text without secrets. Its control characters are left as they are.</summary>
    public string Hide(string text)
    {
        // From the end, so that the offsets of the others stay right.
        foreach (Occurrence secret in Find(text).OrderByDescending(found => found.Start))
        {
            text = text[..secret.Start] + FieldText.Mask + text[secret.End..];
        }

        return text;
    }

    /// <summary>A text fit for any report: without secrets, and without control characters.</summary>
    public string Mask(string text) => VisibleText.Of(Hide(text));

    /// <summary>
    /// Bytes between quotes, cut to a length fit to show. They are masked first, so that no cut leaves a part of a secret.
    /// </summary>
    public string Excerpt(string bytes)
    {
        string masked = Mask(bytes);
        return masked.Length > LongestExcerpt ? $"\"{masked[..LongestExcerpt]}\"..." : $"\"{masked}\"";
    }

    /// <summary>A few binary bytes turn up anywhere by chance. They are masked only in the field that is known to hold them.</summary>
    private static bool IsTelling(Spelling spelling) =>
        spelling.Text.Length >= ShortestInsideAWord
        || (spelling.Text.Length > 0 && spelling.Text.All(character => character is >= ' ' and <= '~'));

    private static bool IsInsideWord(string text, int at) =>
        at > 0 && at < text.Length && char.IsAsciiLetterOrDigit(text[at - 1]) && char.IsAsciiLetterOrDigit(text[at]);

    /// <summary>The length of the longest start of a secret that a text ends with.</summary>
    private static int Overlap(string text, string secret)
    {
        int length = Math.Min(secret.Length, text.Length);
        while (length > 0 && !text.AsSpan().EndsWith(secret.AsSpan(0, length)))
        {
            length--;
        }

        return length;
    }

    private static IEnumerable<int> Places(string text, string wanted)
    {
        for (int at = text.IndexOf(wanted, StringComparison.Ordinal); at >= 0; at = text.IndexOf(wanted, at + 1, StringComparison.Ordinal))
        {
            yield return at;
        }
    }

    private string? NameOf(string value) => _spellings.Find(spelling => spelling.IsUndisguised && spelling.Text == value)?.Secret;

    private void AddSetting(FieldDescriptor setting, object value)
    {
        _plain.UnionWith(SecretFields.Beside(setting, value));
        ILookup<string, string> byField = SecretFields.In(setting, value).ToLookup(secret => secret.Field, secret => secret.Value);
        foreach (IGrouping<string, string> field in byField)
        {
            int number = 1;
            foreach (string secret in field)
            {
                string name = setting.IsSecret ? setting.Name : FormattableString.Invariant($"{setting.Name}.{field.Key}.{number}");
                Add(name, secret);
                number++;
            }
        }
    }

    /// <summary>The longest first, and a whole secret before the start of a longer one.</summary>
    private IEnumerable<Prefix> Wanted()
    {
        List<Spelling> distinct = [.. _spellings.Where(IsTelling).DistinctBy(spelling => spelling.Text)];
        IEnumerable<Spelling> longEnough = distinct.Where(spelling => spelling.IsUndisguised && spelling.Text.Length > ShortestNearMiss);
        IEnumerable<Prefix> whole = distinct.Select(spelling => new Prefix(spelling, spelling.Text.Length));
        IEnumerable<Prefix> nearMisses = longEnough.Select(spelling => new Prefix(spelling, spelling.Text.Length - 1));
        return whole.Concat(nearMisses).OrderByDescending(wanted => wanted.Length);
    }

    /// <summary>A secret in one disguise.</summary>
    /// <param name="Secret">The secret's name.</param>
    /// <param name="Name">That name with the disguise's suffix.</param>
    /// <param name="Text">How it is written.</param>
    private sealed record Spelling(string Secret, string Name, string Text)
    {
        public bool IsUndisguised => Name == Secret;

        public Occurrence At(int start, int length) => new(start, length, Name, Text.Length);
    }

    /// <summary>The first characters of a spelling, or all of them.</summary>
    private readonly record struct Prefix(Spelling Spelling, int Length);
}
