using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>Specs as editors and word processors save them.</summary>
public sealed class SavedFileTests : IDisposable
{
    private const string Clean =
        "syntax = \"trame1\";\npackage sign;\n/// Côté entrée, 5 €.\nframe Count {\n  'C';\n  i8 places [min = -5];\n}\n";
    private const string Pasted =
        "syntax\u00A0= “trame1”;\r\npackage sign;\r\n/// Côté entrée,\u00A05 €.\r\n"
        + "frame Count {\r\n\t‘C’;\r\n\ti8\u00A0places [min = –5];\r\n}";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("spécifications ");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void A_pasted_spec_gives_the_code_of_a_clean_one(string name, bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Generated run = Generated.From(Save([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Pasted)]));

        Assert.Empty(run.Mistakes);
        Assert.Equal(Generated.From(new SpecFile("entrée.trame", Clean)).Code, run.Code);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_mistake_keeps_its_place_whatever_ends_the_lines(string lineEnd) =>
        Assert.StartsWith(
            "a.trame(6,3): error TRM0009",
            Generated
                .From(new SpecFile("a.trame", Clean.Replace("i8", "i9", StringComparison.Ordinal).ReplaceLineEndings(lineEnd)))
                .Mistakes,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_file_that_is_not_text_is_one_mistake()
    {
        Assert.Equal(["TRM0001"], Generated.From(Save([0x50, 0x4B, 3, 4, 0, 0, 0, 0, 0xFF, 0xFE])).Ids);
        Assert.Equal(["TRM0001"], Generated.From(new SpecFile(Path.Combine(_folder.FullName, "missing.trame"), null)).Ids);
    }

    private SavedFile Save(byte[] bytes)
    {
        string path = Path.Combine(_folder.FullName, "entrée.trame");
        File.WriteAllBytes(path, bytes);
        return new(path);
    }

    /// <summary>Reads a file as the compiler does, which takes anything without a byte-order mark for UTF-8.</summary>
    private sealed class SavedFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            using FileStream file = File.OpenRead(path);
            return SourceText.From(file);
        }
    }
}
