using System.Text;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;

namespace Trame.Conformance.Tests;

/// <summary>The files in Stored are what a release wrote. They are never edited: every later release must open them.</summary>
public sealed class StoredFileTests : IDisposable
{
    private readonly string _path = Path.Combine(Path.GetTempPath(), $"é {Guid.NewGuid():N}");

    public static TheoryData<string> Savings =>
        ["as written", "utf-8 with a mark", "utf-16", "utf-16 without a mark", "windows-1252", "crlf and tabs", "pasted"];

    public void Dispose() => File.Delete(_path);

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_profile_of_version_1_opens_however_it_was_saved(string saving)
    {
        DeviceProfile profile = DeviceProfile.Load(Save("profile-1.json", saving));

        Assert.Equal(("Société Exemple", "L-1", "2.0"), (profile.Vendor, profile.Model, profile.Firmware));
        Assert.Equal(["locker"], profile.Specs);
        Assert.Equal([new("address", "7"), new("pin", null)], profile.Settings);
        Assert.Equal(new("locker/3.2/*", "See the release notes."), profile.KnownFailures.Single());
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public async Task A_recording_of_version_1_replays_however_it_was_saved(string saving)
    {
        var suite = new ConformanceSuite(Locker.LockerProtocol.Descriptor);
        DialogueRecording recording = DialogueRecording.Load(Save("recording-1.txt", saving));

        CaseResult result = await suite.RunAsync("locker/3.3/unlock", RunTarget.Replay(recording));

        Assert.True(result.Verdict == Verdict.Pass, result.Transcript);
    }

    [Fact]
    public void A_starter_profile_reads_back_and_holds_no_secret()
    {
        DeviceProfile starter = DeviceProfile.Parse(DeviceProfile.Starter([Locker.LockerProtocol.Descriptor]).ToJson(), "starter");

        Assert.Equal([new("address", "7"), new("pin", null)], starter.Settings);
    }

    [Theory]
    [InlineData("{}", "p: it has no \"version\": 1.")]
    [InlineData("{\"version\": 2}", "p: it has version 2, and this Trame reads version 1.")]
    [InlineData("{\"version\": 1, \"vender\": \"x\"}", "p: the profile has no key \"vender\". Did you mean 'vendor'?")]
    [InlineData("{\"version\": 1, \"settings\": {\"a\": 1, \"a\": 2}}", "p: \"a\" is given twice.")]
    [InlineData("{\"version\": 1, \"settings\": {\"users\": []}}", "p: \"settings.users\" must be a text or a number.")]
    [InlineData(
        "{\"version\": 1,\n\"settings\": {\"pin\": HUSH}}",
        "p(2,21): this is not valid JSON. Look for a missing comma, quote or brace."
    )]
    [InlineData("[]", "p: the profile must be an object between braces.")]
    public void A_wrong_profile_names_the_cause(string json, string message) =>
        Assert.Equal(message, Assert.Throws<FormatException>(() => DeviceProfile.Parse(json, "p")).Message);

    [Theory]
    [InlineData("", "r(1): this is no recording: one starts with 'trame-recording 1'.")]
    [InlineData("trame-recording 2", "r(1): the recording has version 2, and this Trame reads version 1.")]
    [InlineData("trame-recording 1\nspec a\ncase a/b\n> x", "r: the recording is cut short: its last line must be 'end'.")]
    [InlineData("trame-recording 1\nspec a\ncase a/b\ncase a/b\nend", "r(4): the case a/b is recorded twice.")]
    [InlineData(
        "trame-recording 1\nspec a\ncase a/b\n> {pin\nend",
        "r(4): A placeholder is not closed, or not well formed. Write a brace that is data as <0x7B>."
    )]
    [InlineData("trame-recording 1\n> x\nend", "r(2): expected 'spec', then 'set' or 'case', then lines that start with >, <, . or =.")]
    public void A_wrong_recording_names_the_line(string text, string message) =>
        Assert.Equal(message, Assert.Throws<FormatException>(() => DialogueRecording.Parse(text, "r")).Message);

    private string Save(string name, string saving)
    {
        string text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", name));
        byte[] bytes = saving switch
        {
            "utf-8 with a mark" => Encoding.UTF8.GetBytes("\uFEFF" + text),
            "utf-16" => Encoding.Unicode.GetBytes("\uFEFF" + text),
            "utf-16 without a mark" => Encoding.BigEndianUnicode.GetBytes(text),
            "windows-1252" => Encoding.Latin1.GetBytes(text),
            "crlf and tabs" => Encoding.UTF8.GetBytes(text.Replace("\n", " \t\r\n\t", StringComparison.Ordinal)),
            "pasted" => Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0').Replace('"', '\u201D')),
            _ => Encoding.UTF8.GetBytes(text),
        };
        File.WriteAllBytes(_path, bytes);
        return _path;
    }
}
