package yini.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import yini.json.JsonBinder;

/** The two protocols of `yini conform`: a process for each case, or a line of JSON for each. */
public final class Adapter {
  /** Any lower code but 0 says "refused", so a crash would pass every invalid case. */
  private static final int NO_VERDICT = 126;

  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);
  private static final PrintStream ERR = new PrintStream(System.err, true, UTF_8);

  private Adapter() {}

  public static void main(String[] arguments) {
    try {
      if (List.of(arguments).equals(List.of("--batch"))) {
        answerEachLine();
      } else {
        answerOnce(Question.of(List.of(arguments)));
      }
    } catch (IOException | IllegalArgumentException wrongCall) {
      ERR.println(wrongCall);
      System.exit(NO_VERDICT);
    } catch (RuntimeException | Error crash) {
      crash.printStackTrace(ERR);
      System.exit(NO_VERDICT);
    }
  }

  private static void answerOnce(Question question) throws IOException {
    Answer answer = Answer.to(question);
    OUT.print(answer.stdout());
    ERR.print(answer.stderr());
    System.exit(answer.exit());
  }

  private static void answerEachLine() throws IOException {
    var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      OUT.println(Answer.to(JsonBinder.read(line, Question.class)).toJson());
    }
  }
}
