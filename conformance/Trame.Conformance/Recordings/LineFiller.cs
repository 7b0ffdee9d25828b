using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Descriptors;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>Turns the lines of a recording back into bytes, with something in the place of each placeholder.</summary>
internal sealed partial class LineFiller(ConformanceSuite suite)
{
    private const int WidestChecksum = 10;
    private const int MostGuesses = 4096;

    private readonly Secrets _secrets = new(suite.Settings);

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

    /// <exception cref="FormatException">The settings lack a secret, or a checksum has no frame around it.</exception>
    public Filled Fill(string text)
    {
        List<string> unknown = [.. LearnedNames(text).Where(name => _secrets[name] is null)];
        if (unknown.Count > 0 && !suite.Descriptor.HasCustomProcedure && Guess(text, unknown) is { } readable)
        {
            return readable;
        }

        unknown.ForEach(name => _secrets.Add(name, StandIns.Word(name)));
        return FillKnown(text);
    }

    /// <summary>Whether a line that was sent has a secret that no setting gives, and these bytes are that line with any.</summary>
    public bool FitsWithAnySecret(string text, ReadOnlySpan<byte> sent)
    {
        bool hasUnknownSecret = LearnedNames(text).Any() || text.Contains($"{{{Placeholders.Withheld}}}", StringComparison.Ordinal);
        if (suite.Descriptor.HasCustomProcedure || !hasUnknownSecret)
        {
            return false;
        }

        IEnumerable<string> literals = AnyPlaceholder()
            .Split(text)
            .Select(literal => new ByteString(Notation.Parse(literal)).ToText())
            .Select(Regex.Escape);
        const RegexOptions Options = RegexOptions.Singleline | RegexOptions.NonBacktracking | RegexOptions.CultureInvariant;
        Match match = Regex.Match(new ByteString(sent).ToText(), $@"^{string.Join("(.+?)", literals)}\z", Options);
        foreach ((Match hole, Group value) in Placeholder().Matches(text).Zip(match.Groups.Values.Skip(1)))
        {
            // The device may say it back.
            if (LearnedNames(hole.Value).SingleOrDefault() is { } name && hole.Value == $"{{{name}}}")
            {
                _secrets.Add(name, value.Value);
            }
        }

        return match.Success;
    }

    private IEnumerable<string> LearnedNames(string text) =>
        Placeholder()
            .Matches(text)
            .Select(match => _secrets.BareName(match.Groups["name"].Value))
            .Where(name => name.StartsWith(Secrets.LearnedPrefix, StringComparison.Ordinal))
            .Distinct();

    /// <summary>Only the device knew these secrets, so any values will do with which its frames still decode.</summary>
    private Filled? Guess(string text, List<string> names)
    {
        var reader = new Redactor(suite.Protocol, new(suite.Descriptor));
        List<List<string>> choices = [.. names.Select(name => StandIns.For(name, suite.Descriptor).ToList())];
        long combinations = choices.Aggregate(1L, (product, values) => Math.Min(product * values.Count, MostGuesses));
        for (int guess = 0; guess < combinations; guess++)
        {
            for (int index = 0, rest = guess; index < names.Count; rest /= choices[index++].Count)
            {
                _secrets.Add(names[index], choices[index][rest % choices[index].Count]);
            }

            if (TryFillKnown(text) is { } filled && reader.CanRead(filled.Bytes))
            {
                return filled;
            }
        }

        return null;
    }

    private Filled? TryFillKnown(string text)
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

    private Filled FillKnown(string text)
    {
        var bytes = new List<byte>();
        var checksums = new List<(int At, bool IsWrong)>();
        int next = 0;
        foreach (Match match in Placeholder().Matches(text))
        {
            bytes.AddRange(Notation.Parse(text.AsSpan(next..match.Index)));
            next = match.Index + match.Length;
            if (match.Groups["name"].Value is Placeholders.Checksum or Placeholders.WrongChecksum)
            {
                checksums.Add((bytes.Count, match.Groups["name"].Value == Placeholders.WrongChecksum));
            }
            else
            {
                bytes.AddRange(ByteString.FromText(Secret(match)).Span);
            }
        }

        bytes.AddRange(Notation.Parse(text.AsSpan(next)));
        var anyByteAt = new HashSet<int>();
        int inserted = 0;
        foreach ((int at, bool isWrong) in checksums)
        {
            byte[] checksum = Compute(suite.Descriptor, [.. bytes], at + inserted)
                ?? throw new FormatException("no frame of the spec has a checksum where {checksum} stands");
            checksum[^1] ^= isWrong ? (byte)1 : (byte)0;
            anyByteAt.UnionWith(isWrong ? Enumerable.Range(at + inserted, checksum.Length) : []);
            bytes.InsertRange(at + inserted, checksum);
            inserted += checksum.Length;
        }

        return new([.. bytes], anyByteAt);
    }

    private string Secret(Match match)
    {
        string name = match.Groups["name"].Value;
        string secret = (name == Placeholders.Withheld ? "X" : _secrets[name])
            ?? throw new FormatException($"the settings have no value for {{{name}}}: give them as they were for the recording");
        int from = Place("from", absent: 0);
        return secret[from..Math.Max(from, Place("to", absent: secret.Length))];

        int Place(string group, int absent) =>
            match.Groups[group] is { Success: true } digits
                ? Math.Min(int.Parse(digits.Value, CultureInfo.InvariantCulture), secret.Length)
                : absent;
    }

    /// <summary>Puts filler in the checksum's place, and has the decoder say what should stand there.</summary>
    private static byte[]? Compute(ProtocolDescriptor protocol, byte[] bytes, int at) =>
        (
            from width in Enumerable.Range(1, WidestChecksum)
            from filler in "01"
            let trial = (byte[])[.. bytes[..at], .. Enumerable.Repeat((byte)filler, width), .. bytes[at..]]
            from start in Enumerable.Range(0, at + 1)
            from frame in protocol.Types
            where frame.IsFrame && frame.IndexOfStart(trial.AsSpan(start, 1)) == 0
            let result = frame.TryDecode(trial.AsSpan(start), out _)
            where start + result.Offset == at && result.ExpectedChecksum?.Length == width
            select result.ExpectedChecksum
        ).FirstOrDefault();

    [GeneratedRegex(@"\{(?<name>[A-Za-z0-9_. ]+)(:(?<from>[0-9]{1,6})\.\.(?<to>[0-9]{1,6})?)?\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex AnyPlaceholder();
}
