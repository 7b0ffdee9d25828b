using System.Security.Cryptography;
using System.Text;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>One file, parsed on its own. Two are equal when their path and text are, which is what the pipeline caches by.</summary>
internal sealed class ParsedFile : IEquatable<ParsedFile>
{
    public ParsedFile(string path, string? text)
    {
        var reporter = new Reporter();
        Source = new(path, text is null || text.Length > Limits.SpecCharacters ? "" : text);
        var start = new SourceSpan(Source, 0, 0);
        if (text is null || text.IndexOf('\0') >= 0)
        {
            reporter.Report(
                DiagnosticKinds.Unreadable,
                start,
                text is null ? "The file cannot be read." : "The file is not text: it holds NUL bytes. Save it as UTF-8."
            );
        }
        else if (text.Length > Limits.SpecCharacters)
        {
            reporter.Report(
                DiagnosticKinds.Limit,
                start,
                $"A spec has at most {Limits.SpecCharacters} characters. Split it with 'import' or 'include'."
            );
        }
        else
        {
            List<Token> tokens = new Lexer(start with { Length = text.Length }, reporter).Run();
            Syntax = new Parser(new(tokens, reporter)).Run();
            Digest = Hash(string.Join("\n", tokens.Select(token => $"{token.Doc}\t{(int)token.Kind}{token.Text}")));
        }

        Mistakes = reporter.Found;
    }

    public SourceFile Source { get; }

    public SpecSyntax Syntax { get; } = new();

    public IReadOnlyList<SpecDiagnostic> Mistakes { get; }

    /// <summary>A hash of its tokens, which spacing, line ends and encoding do not change.</summary>
    public string Digest { get; } = "";

    public static string Hash(string text)
    {
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(Encoding.UTF8.GetBytes(text))).Replace("-", "").ToLowerInvariant();
    }

    public bool Equals(ParsedFile? other) =>
        other is not null && Source.Path == other.Source.Path && Source.Text == other.Source.Text && Mistakes.SequenceEqual(other.Mistakes);

    public override bool Equals(object? obj) => Equals(obj as ParsedFile);

    public override int GetHashCode() => Source.Path.GetHashCode();
}
