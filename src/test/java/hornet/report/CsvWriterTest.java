package hornet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    StringBuilder out = new StringBuilder();
    new CsvWriter(out, List.of("=1+1", "@a", " -b", "c,d", "e"))
        .number(-0.5)
        .number(1e-7)
        .number(1200)
        .number(Double.POSITIVE_INFINITY)
        .text("+x")
        .endRow();
    assertThat(out).hasToString("'=1+1,'@a,' -b,\"c,d\",e\n-0.5,1e-7,1200,Infinity,'+x\n");
  }
}
