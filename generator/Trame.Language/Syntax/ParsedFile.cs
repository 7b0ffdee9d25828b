using System.Security.Cryptography;
using System.Text;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>One file, parsed on its own. Two are equal when their path and text are, which is what the pipeline caches by.</summary>
internal sealed class ParsedFile : IEquatable<ParsedFile>
{
    /// <param name="path">Where it is, which its imports are relative to.</param>
    /// <param name="text">Its text, or null when it cannot be read.</param>
    /// <param name="cancellationToken">Stops the parsing.</param>
    public ParsedFile(string path, string? text, CancellationToken cancellationToken = default)
    {
        var reporter = new Reporter();
        Source = new SourceFile(path, text ?? "");
        var whole = new SourceSpan(Source, 0, Source.Text.Length);

        CheckReadable(text, whole with { Length = 0 }, reporter);
        if (reporter.HasErrors)
        {
            Syntax = Unreadable(whole);
            Digest = "";
        }
        else
        {
            List<Token> tokens = new Lexer(whole, reporter, cancellationToken).Run();
            Syntax = new Parser(new TokenStream(tokens, reporter, cancellationToken)).Run();
            Digest = DigestOf(tokens);
        }

        Mistakes = reporter.Found;
    }

    public SourceFile Source { get; }

    public SpecSyntax Syntax { get; }

    public IReadOnlyList<SpecDiagnostic> Mistakes { get; }

    /// <summary>A hash of its tokens, which spacing, line ends and encoding do not change.</summary>
    public string Digest { get; }

    public static string Hash(string text)
    {
        using var sha = SHA256.Create();
        byte[] hash = sha.ComputeHash(Encoding.UTF8.GetBytes(text));
        return BitConverter.ToString(hash).Replace("-", "").ToLowerInvariant();
    }

    // The mistakes tell an empty file from one that cannot be read.
    public bool Equals(ParsedFile? other) =>
        other is not null
        && Source.Path == other.Source.Path
        && Source.Written == other.Source.Written
        && Mistakes.SequenceEqual(other.Mistakes);

    public override bool Equals(object? obj) => Equals(obj as ParsedFile);

    public override int GetHashCode() => Source.Path.GetHashCode();

    private static void CheckReadable(string? text, SourceSpan start, Reporter reporter)
    {
        if (text is null)
        {
            reporter.Report(DiagnosticKinds.Unreadable, start, "The file cannot be read.");
        }
        else if (text.IndexOf('\0') >= 0)
        {
            reporter.Report(DiagnosticKinds.Unreadable, start, "The file is not text: it holds NUL bytes. Save it as UTF-8.");
        }
        else if (text.Length > Limits.SpecCharacters)
        {
            string message = $"A spec has at most {Limits.SpecCharacters} characters. Split it with 'import' or 'include'.";
            reporter.Report(DiagnosticKinds.Limit, start, message);
        }
    }

    /// <summary>A tree that holds the text and says nothing of it.</summary>
    private static SpecSyntax Unreadable(SourceSpan whole)
    {
        var end = new Token(TokenKind.End, "", whole with { Length = 0 }) { Trailing = [new Trivia(TriviaKind.Unreadable, whole)] };
        return new SpecSyntax(Header: null, Options: [], Imports: [], Declarations: []) { Children = [end] };
    }

    // Recordings hold the result, so what goes into it never changes.
    private static string DigestOf(List<Token> tokens)
    {
        var text = new StringBuilder();
        foreach (Token token in tokens)
        {
            text.Append(token.Doc).Append('\t').Append((int)token.Kind).Append(token.Text);
            if (token.Kind != TokenKind.End)
            {
                text.Append('\n');
            }
        }

        return Hash(text.ToString());
    }
}
