using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>Turns the lines of a recording back into bytes, with something in the place of each placeholder.</summary>
internal sealed partial class LineFiller(ConfiguredProtocol spec)
{
    private const int MostGuesses = 4096;

    /// <summary>What stands in for bytes that were withheld whole.</summary>
    private const string WithheldStandIn = "X";

    private const RegexOptions AnyBytes = RegexOptions.Singleline | RegexOptions.NonBacktracking | RegexOptions.CultureInvariant;

    private readonly Secrets _secrets = new(spec.Settings);

    /// <summary>Checks the text of a line, without filling it.</summary>
    /// <exception cref="FormatException">It is not such a text.</exception>
    public static void Check(string text)
    {
        string literal = Placeholder().Replace(text, "");
        if (literal.Contains('{', StringComparison.Ordinal))
        {
            throw new FormatException("A placeholder is not closed, or not well formed. Write a brace that is data as <0x7B>.");
        }

        _ = Notation.Parse(literal);
    }

    public static bool HasWithheldBytes(string text) =>
        text.Contains($"{{{Placeholders.Withheld}}}", StringComparison.Ordinal) || HasConcealedBytes(text);

    public static bool HasConcealedBytes(string text) => text.Contains($"{{{Placeholders.Concealed}}}", StringComparison.Ordinal);

    /// <exception cref="FormatException">The settings lack a secret, or a checksum has no frame around it.</exception>
    public FilledLine Fill(string text)
    {
        List<string> unknown = [.. LearnedNames(text).Where(name => _secrets[name] is null)];
        bool isWorthGuessing = unknown.Count > 0 && !spec.Descriptor.HasCustomProcedure;
        FilledLine? readable = isWorthGuessing ? Guess(text, unknown) : null;
        if (readable is not null)
        {
            return readable;
        }

        unknown.ForEach(name => _secrets.Add(name, StandIns.Word(name)));
        return FillKnown(text);
    }

    /// <summary>Whether a line that was sent has a secret that no setting gives, and these bytes are that line with any.</summary>
    public bool FitsWithAnySecret(string text, ReadOnlySpan<byte> sent)
    {
        bool hasUnknownSecret = LearnedNames(text).Any() || HasWithheldBytes(text);
        if (spec.Descriptor.HasCustomProcedure || !hasUnknownSecret)
        {
            return false;
        }

        IEnumerable<string> literals = AnyPlaceholder().Split(text).Select(LiteralRegex);
        string withHoles = string.Join("(.+?)", literals);
        Match match = Regex.Match(new ByteString(sent).ToText(), $@"^{withHoles}\z", AnyBytes);
        foreach ((Match hole, Group value) in Placeholder().Matches(text).Zip(match.Groups.Values.Skip(1)))
        {
            // A secret that was sent whole and undisguised is kept, since the other party may say it back.
            string? name = LearnedNames(hole.Value).SingleOrDefault();
            if (name is not null && hole.Value == $"{{{name}}}")
            {
                _secrets.Add(name, value.Value);
            }
        }

        return match.Success;
    }

    private static string LiteralRegex(string literal) => Regex.Escape(new ByteString(Notation.Parse(literal)).ToText());

    private static string NameOf(Match placeholder) => placeholder.Groups["name"].Value;

    /// <summary>The secrets of a line that went over the wire and are in no setting.</summary>
    private IEnumerable<string> LearnedNames(string text)
    {
        IEnumerable<string> names = Placeholder().Matches(text).Select(NameOf).Select(_secrets.BareName);
        return names.Where(name => name.StartsWith(Secrets.LearnedPrefix, StringComparison.Ordinal)).Distinct();
    }

    /// <summary>Only the device knew these secrets, so any values will do with which its frames still decode.</summary>
    private FilledLine? Guess(string text, List<string> names)
    {
        var reader = new Redactor(spec.Protocol, new Secrets(spec.Descriptor));
        List<List<string>> choices = [.. names.Select(name => StandIns.For(name, spec.Descriptor).ToList())];
        long combinations = choices.Aggregate(1L, (product, values) => Math.Min(product * values.Count, MostGuesses));
        for (int guess = 0; guess < combinations; guess++)
        {
            // The guess is a number with a digit for each secret.
            int rest = guess;
            foreach ((string name, List<string> values) in names.Zip(choices))
            {
                _secrets.Add(name, values[rest % values.Count]);
                rest /= values.Count;
            }

            FilledLine? filled = TryFillKnown(text);
            if (filled is not null && reader.CanRead(filled.Bytes))
            {
                return filled;
            }
        }

        return null;
    }

    private FilledLine? TryFillKnown(string text)
    {
        try
        {
            return FillKnown(text);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private FilledLine FillKnown(string text)
    {
        var bytes = new List<byte>();
        var checksums = new List<(int At, bool IsWrong)>();
        int next = 0;
        foreach (Match placeholder in Placeholder().Matches(text))
        {
            bytes.AddRange(Notation.Parse(text.AsSpan(next..placeholder.Index)));
            next = placeholder.Index + placeholder.Length;
            string name = NameOf(placeholder);
            if (name is Placeholders.Checksum or Placeholders.WrongChecksum)
            {
                checksums.Add((At: bytes.Count, IsWrong: name == Placeholders.WrongChecksum));
            }
            else
            {
                bytes.AddRange(ByteString.FromText(SecretFor(placeholder)).Span);
            }
        }

        // Checksums come last, since they cover the secrets.
        bytes.AddRange(Notation.Parse(text.AsSpan(next)));
        return WithChecksums(bytes, checksums);
    }

    private FilledLine WithChecksums(List<byte> bytes, List<(int At, bool IsWrong)> checksums)
    {
        var anyByteAt = new HashSet<int>();
        int inserted = 0;
        foreach ((int at, bool isWrong) in checksums)
        {
            int offset = at + inserted;
            byte[] checksum = ChecksumFiller.Compute(spec.Descriptor, [.. bytes], offset)
                ?? throw new UnfillableLineException(Phrases.ChecksumWithoutFrame);
            if (isWrong)
            {
                checksum[^1] ^= 1;
                anyByteAt.UnionWith(Enumerable.Range(offset, checksum.Length));
            }

            bytes.InsertRange(offset, checksum);
            inserted += checksum.Length;
        }

        return new FilledLine([.. bytes], anyByteAt);
    }

    /// <summary>A secret, or the part of it that the placeholder's range names.</summary>
    private string SecretFor(Match placeholder)
    {
        string name = NameOf(placeholder);
        string? known = name is Placeholders.Withheld or Placeholders.Concealed ? WithheldStandIn : _secrets[name];
        string secret = known ?? throw new UnfillableLineException(Phrases.SecretNotSet.With(name));
        int from = Bound("from") ?? 0;
        int to = Bound("to") ?? secret.Length;
        return secret[from..Math.Max(from, to)];

        int? Bound(string group)
        {
            Group digits = placeholder.Groups[group];
            return digits.Success ? Math.Min(int.Parse(digits.Value, CultureInfo.InvariantCulture), secret.Length) : null;
        }
    }

    [GeneratedRegex(@"\{(?<name>[A-Za-z0-9_. ]+)(:(?<from>[0-9]{1,6})\.\.(?<to>[0-9]{1,6})?)?\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex AnyPlaceholder();
}
