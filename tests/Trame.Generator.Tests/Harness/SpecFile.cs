using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Trame.Generator.Tests.Harness;

/// <summary>A spec as the compiler hands it to a generator.</summary>
internal sealed class SpecFile(string path, string? text) : AdditionalText
{
    public override string Path => path;

    /// <summary>A file of its own package, whose declarations start on line 2.</summary>
    public static SpecFile Of(string declarations, string package = "test") =>
        new($"/specs/{package}.trame", $"syntax = \"trame1\"; package {package};\n{declarations}");

    public static SpecFile InRepository(string path) => new(path, Repository.Read(path));

    public override SourceText? GetText(CancellationToken cancellationToken = default) => text is null ? null : SourceText.From(text);
}
