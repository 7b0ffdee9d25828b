using System.Text;
using Trame.Text;

namespace Trame.Runtime.Tests.Text;

public sealed class TextFileTests : IDisposable
{
    private const string Sample = "// Pesée\u00A0: “10 €”, ARRÊTÉ\u00A0!\r\n";

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, false)]
    [InlineData(1200, true)]
    [InlineData(1201, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Every_encoding_gives_the_same_text(int codePage, bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(_path, encoding.GetBytes(hasMark ? "\uFEFF" + Sample : Sample));

        Assert.Equal(Sample, TextFile.Read(_path, 1000));
    }

    [Fact]
    public void A_legacy_byte_in_marked_UTF8_spoils_nothing_else() => Assert.Equal("éé!", TextFile.Decode([.. "\uFEFFé"u8, 0xE9, 0x21]));

    [Fact]
    public void An_empty_file_is_empty_text() => Assert.Equal("", TextFile.Read(_path, 0));

    [Fact]
    public void A_file_that_cannot_be_read_says_why()
    {
        File.WriteAllText(_path, "12345");

        Assert.Equal("12345", TextFile.Read(_path, 5));
        Assert.EndsWith("larger than the limit of 4 bytes.", Assert.Throws<IOException>(() => TextFile.Read(_path, 4)).Message);
        Assert.EndsWith("no such file.", Assert.Throws<FileNotFoundException>(() => TextFile.Read(_path + "x", 4)).Message);
        Assert.EndsWith("it is a folder.", Assert.Throws<IOException>(() => TextFile.Read(AppContext.BaseDirectory, 4)).Message);
    }
}
