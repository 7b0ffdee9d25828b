using System.Text;

namespace Trame.Cli.Tests;

public sealed class DecodeTests : ToolTest
{
    private const string FullAsJson =
        """{"offset":0,"type":"Count","fields":{"controller":3,"car_park":2,"free_places":2,"display":"FULL"}}""";

    [Fact]
    public async Task Frames_and_noise_each_get_a_line_with_their_offset()
    {
        ToolResult result = await RunAsync("decode generique --json", Wire.FullCarPark + Wire.BadStatus + Wire.OpenCarPark + "\u000101");

        result.Exits(1);
        Assert.Equal(FullAsJson, result.Lines[0]);
        Assert.Equal([0, 10, 20, 33], result.Json.Select(line => (int)line["offset"]));
        Assert.Contains("display", (string)result.Json[1]["error"]);
        Assert.Equal(1234, (int)result.Json[2]["fields"]["free_places"]);
        Assert.Equal(3, (int)result.Json[3]["length"]);
    }

    [Fact]
    public async Task Text_output_names_control_characters()
    {
        ToolResult result = (await RunAsync("decode generique", Wire.FullCarPark + "\u001B[2J")).Exits(1);

        Assert.Equal("0: Count { controller: 3, car_park: 2, free_places: 2, display: FULL }", result.Lines[0]);
        Assert.EndsWith("in <ESC>[2J", result.Lines[1]);
    }

    [Theory]
    [InlineData("--hex", "01 30 33 30 32\r\n1d 32 1D 43 04\r\n", "utf-8")]
    [InlineData("--hex", "0x01,0x30,0x33,0x30,0x32,0x1D,0x32,0x1D,0x43,0x04", "utf-16")]
    [InlineData("--hex", "01H 30H 33H 30H 32H 1DH 32H 1DH 43H 04H", "utf-8")]
    [InlineData("--hex", "00000000: 0130 3330 321d 321d 4304                 .0302.2.C.\n", "utf-8")]
    [InlineData("--hex", "00000000  01 30 33 30 32 1d 32 1d  43 04                    |.0302.2.C.|\n0000000a\n", "utf-8")]
    [InlineData("", "<SOH>0302<GS>2<GS>C<EOT>\r\n", "utf-16")]
    public async Task A_capture_is_read_as_people_save_it(string options, string text, string encoding)
    {
        Write("relevé 1.txt", text, Encoding.GetEncoding(encoding));

        Assert.Equal([FullAsJson], (await RunAsync($"decode generique 'relevé 1.txt' --json {options}")).Exits(0).Lines);
    }

    [Theory]
    [InlineData("--hex", "01 30\n3G", "ine 2")]
    [InlineData("", "01 30 33 30 32 1D 32 1D 43 04", "add --hex")]
    [InlineData("", "\u0081030\u00B2\u001D\u00B2\u001D\u00C3\u0084", "add --parity even")]
    public async Task A_capture_that_cannot_be_read_gets_its_cause(string options, string input, string cause) =>
        Assert.Contains(cause, (await RunAsync($"decode generique {options}", input)).Exits(1).Errors);

    [Theory]
    [InlineData("even", "\u0081030\u00B2\u001D\u00B2\u001D\u00C3\u0084", "odd")]
    [InlineData("odd", "\u0001\u00B0\u00B3\u00B02\u009D2\u009DC\u0004", "even")]
    public async Task Parity_is_checked_and_taken_off(string parity, string input, string wrongParity)
    {
        Assert.Equal([FullAsJson], (await RunAsync($"decode generique --json --parity {parity}", input)).Exits(0).Lines);
        Assert.DoesNotContain("fields", (await RunAsync($"decode generique --json --parity {wrongParity}", input)).Exits(1).Output);
    }

    [Fact]
    public async Task As_reads_all_the_input_as_one_message()
    {
        ToolResult clock = (await RunAsync("decode comidx --as Clock --json", "180396172214")).Exits(0);

        Assert.Equal("1996-03-18T17:22:14", (string)clock.Json.Single()["fields"]["time"]);
        Assert.NotNull((await RunAsync("decode comidx --as Clock --json", "300296172214")).Exits(1).Json.Single()["error"]);
    }

    [Fact]
    public async Task A_live_pipe_shows_each_frame_as_it_comes()
    {
        ToolProcess tool = Start("decode generique");
        await tool.Input.WriteAsync(Bytes(Wire.FullCarPark));
        await tool.Input.FlushAsync();
        await tool.SeeAsync("FULL");

        Assert.Single((await tool.EndAsync()).Exits(0).Lines);
    }

    [Fact]
    public async Task A_capture_may_be_larger_than_the_heap()
    {
        const int Noise = 100_000_000;
        using (FileStream capture = File.Create(PathOf("large.bin")))
        {
            capture.Position = Noise;
            capture.Write(Bytes(string.Concat(Enumerable.Repeat(Wire.OpenCarPark, 100_000))));
        }

        Variables["DOTNET_GCHeapHardLimit"] = "0x4000000";
        string[] lines = (await RunAsync("decode generique large.bin --json")).Exits(1).Lines;

        Assert.Equal(100_001, lines.Length);
        Assert.EndsWith($"\"length\":{Noise}}}", lines[0]);
    }

    [Fact]
    public async Task A_bare_reply_is_no_noise()
    {
        Write("zero.trame", """syntax = "trame1"; package zero; command Zero("Z" CR) returns (done = "OK" CR, refused = NAK);""");

        ToolResult json = (await RunAsync("decode zero.trame --json", "Z\rOK\rZ\r\u0015")).Exits(0);
        ToolResult text = (await RunAsync("decode zero.trame", "Z\rOK\rNOK\r")).Exits(1);

        Assert.Equal(["""{"offset":2,"reply":"done"}""", """{"offset":7,"reply":"refused"}"""], [json.Lines[1], json.Lines[3]]);
        Assert.Equal("2: done", text.Lines[1]);
        Assert.StartsWith("5: error", text.Lines[2]);
    }

    [Fact]
    public async Task The_noise_of_a_binary_protocol_is_shown_in_hex()
    {
        ToolResult result = (await RunAsync($"decode {Sample("dnp3")} --hex", "05 64 05 C0 0A 00 03 00 41 42")).Exits(1);

        Assert.Matches(
            "^0: error at offset 8, checksum: expected 0x.. 0x.., found 0x41 0x42 in 05 64 05 C0 0A 00 03 00 41 42$",
            result.Lines[0]
        );
    }

    [Fact]
    public async Task The_inside_of_a_damaged_frame_does_not_give_its_secret_away_as_another_frame()
    {
        const string Spec = """
            syntax = "trame1"; package login;
            frame Login { 0x10; 0x07; u8 user; text(4) pin [secret = true]; }
            frame Data { 0x04; bytes(4) data; }
            """;
        Write("login.trame", Spec);

        ToolResult damaged = (await RunAsync("decode login.trame --hex --json", "10 06 04 34 38 32 39")).Exits(1);
        ToolResult sound = (await RunAsync("decode login.trame --hex --json", "10 07 04 34 38 32 39 04 41 42 43 44")).Exits(0);

        Assert.EndsWith("""{"data":"***"}}""", damaged.Lines[1]);
        Assert.EndsWith("""{"data":"41424344"}}""", sound.Lines[1]);
    }
}
